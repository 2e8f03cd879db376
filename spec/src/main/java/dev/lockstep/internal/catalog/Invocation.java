package dev.lockstep.internal.catalog;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.ContainerArguments;
import dev.lockstep.internal.operation.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation with fixed arguments, outside any program. Safe to apply from many threads. */
public final class Invocation {
  /** A function argument, with the Java that makes it. */
  public record Lambda(String source, Object function) {}

  private final Operation operation;
  private final Arguments arguments;
  private final List<String> sources = new ArrayList<>();

  private Invocation(Operation operation, @Nullable Object[] given) {
    this.operation = operation;
    @Nullable Object[] values = given.clone();
    for (int i = 0; i < values.length; i++) {
      if (given[i] instanceof Lambda lambda) {
        values[i] = lambda.function();
        sources.add(lambda.source());
      } else {
        sources.add(given[i] == null ? "null" : ContainerArguments.source(given[i]));
      }
    }
    this.arguments = new Arguments(values);
  }

  /**
   * Looks an operation up.
   *
   * @param id as {@link Operation#id} gives it, such as {@code map.put(key,value)}
   */
  public static Invocation of(String id, @Nullable Object... arguments) {
    Operation operation = Catalog.get(id);
    if (operation.params().size() != arguments.length) {
      throw new IllegalArgumentException(id + " was given " + arguments.length + " arguments");
    }
    return new Invocation(operation, arguments);
  }

  public Operation operation() {
    return operation;
  }

  /** Null for a method that returns nothing. */
  public @Nullable Object applyTo(Object receiver) {
    return operation.apply(receiver, arguments);
  }

  public String source(String receiver) {
    return operation.source(receiver, sources::get);
  }
}
