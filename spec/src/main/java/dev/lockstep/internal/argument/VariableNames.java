package dev.lockstep.internal.argument;

import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;

/** What the source code of a program calls things. */
public interface VariableNames {
  String of(Handle handle);

  /** The variable of a whole instance, cast if it is not known to be of that type. */
  default String of(Handle handle, Class<?> type) {
    return of(handle);
  }

  /** An expression that makes another subject; it has contents only if its factory takes them. */
  String newSubject(List<Row> contents);
}
