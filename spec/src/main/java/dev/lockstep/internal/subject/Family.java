package dev.lockstep.internal.subject;

import java.util.Collection;
import java.util.Map;

/**
 * What a subject's contents are: a map, a set, a list, a queue or a plain collection. The engine
 * asks a family these questions, and never which family it is.
 */
public interface Family {
  /** What variables and messages call a subject of it, such as {@code map}. */
  String name();

  /** The interface of java.util through which probes fill and read a subject. */
  Class<?> type();

  /** How many parts an element has: one, or a key and a value. */
  default int columns() {
    return 1;
  }

  default boolean hasValues() {
    return columns() > 1;
  }

  /** Whether equal keys are one key by the interface alone. */
  default boolean isKeyed() {
    return false;
  }

  /** Whether the order of its elements is part of the contents. */
  default boolean isSequence() {
    return false;
  }

  /** Whether it gives up its elements from one end, and decides itself which is there. */
  default boolean hasHead() {
    return false;
  }

  /** The most specific interface that the subject is checked as. */
  default Class<?> checkedAs(Profile profile) {
    return type();
  }

  /** The empty collection of java.util that the subject is compared with. */
  Object newReference(Profile profile);

  /** Whether the class is a Map or a Collection. */
  static boolean isJavaUtil(Class<?> type) {
    return Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type);
  }
}
