package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.VariableNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an operation is named in stored programs, and written in Java.
 *
 * @param id never changes, as reports store it
 * @param receiverType the class that a receiver must be of
 * @param resultType the static type of the call; null if it is that of the handle that it makes
 * @param returnsNext whether the call returns the collection to go on with, as an update of a
 *     persistent one does
 * @param opens the further operations that its result has, as a builder does
 */
public record Spelling(
    String id,
    Class<?> receiverType,
    @Nullable Class<?> resultType,
    boolean returnsNext,
    Writer writer,
    List<Operation> opens) {
  public Spelling(
      String id,
      Class<?> receiverType,
      @Nullable Class<?> resultType,
      boolean returnsNext,
      Writer writer) {
    this(id, receiverType, resultType, returnsNext, writer, List.of());
  }

  /** Writes the call as Java. */
  public interface Writer {
    String source(Call call, String receiver, VariableNames names);

    /** Fills in the operation's template. */
    static String fromTemplate(Call call, String receiver, VariableNames names) {
      return call.operation().source(receiver, place -> call.argumentSource(place, names));
    }
  }
}
