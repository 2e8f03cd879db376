package dev.lockstep.internal.subject;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** The interface that decides what a subject's contents mean. */
public enum Kind {
  MAP(Map.class),
  LIST(List.class),
  SET(Set.class),
  QUEUE(Queue.class),
  COLLECTION(Collection.class);

  private final Class<?> type;

  Kind(Class<?> type) {
    this.type = type;
  }

  public static Kind of(Class<?> type) {
    return Stream.of(values())
        .filter(kind -> kind.type.isAssignableFrom(type))
        .findFirst()
        .orElseThrow();
  }

  public Class<?> type() {
    return type;
  }

  /** Whether equal keys are one key by the interface alone. */
  public boolean isKeyed() {
    return this == MAP || this == SET;
  }

  /** Whether the class is a Map or a Collection. */
  public static boolean covers(Class<?> type) {
    return Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type);
  }
}
