package dev.lockstep.internal.argument;

import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Item;
import java.util.List;

/** What the source code of a program calls things. */
public interface VariableNames {
  String of(Handle handle);

  /** An expression that makes another subject; it has contents only if its factory takes them. */
  String newSubject(List<Item> contents);
}
