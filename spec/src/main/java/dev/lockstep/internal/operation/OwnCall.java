package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.VariableNames;
import java.util.List;

/**
 * What an operation that is not of java.util has beyond the others.
 *
 * @param id stored in reports
 * @param receiverType the class that a receiver must be of
 * @param resultType the static type of the call in Java source
 * @param returnsNext whether the call returns the collection to go on with
 * @param opens the own operations of the builder that it returns, if it returns one
 */
public record OwnCall(
    String id,
    Class<?> receiverType,
    Class<?> resultType,
    boolean returnsNext,
    Writer writer,
    List<Operation> opens) {
  public OwnCall(
      String id, Class<?> receiverType, Class<?> resultType, boolean returnsNext, Writer writer) {
    this(id, receiverType, resultType, returnsNext, writer, List.of());
  }

  /** Writes the call as Java. */
  public interface Writer {
    String source(Call call, String receiver, VariableNames names);
  }
}
