package dev.lockstep.internal.guard;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Frees what a runaway call has piled up in static fields, which would leave no heap for later
 * programs. A field that holds little is left alone, as the subject may need it.
 */
final class StaticFieldCleaner {
  private static final int MOST_OBJECTS = 100_000;
  private static final long MOST_ARRAY_SLOTS = 2_000_000;

  private final Set<Class<?>> subjectClasses;

  StaticFieldCleaner(Set<Class<?>> subjectClasses) {
    this.subjectClasses = subjectClasses;
  }

  void emptyLargeFields() {
    // Reading a field may load more classes, which must not join the set under the iteration.
    List.copyOf(subjectClasses).forEach(this::emptyLargeFields);
  }

  private void emptyLargeFields(Class<?> type) {
    try {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && isLarge(read(field, null))) {
          empty(field);
        }
      }
    } catch (IllegalAccessException | RuntimeException | LinkageError e) {
      // The field keeps its contents, and the check will end as inconclusive.
    }
  }

  private static void empty(Field field) throws IllegalAccessException {
    Object value = field.get(null);
    if (value instanceof Collection<?> collection) {
      collection.clear();
    } else if (value instanceof Map<?, ?> map) {
      map.clear();
    } else if (value instanceof Object[] array && Modifier.isFinal(field.getModifiers())) {
      Arrays.fill(array, null);
    } else if (value instanceof StringBuilder text) {
      text.setLength(0);
      text.trimToSize();
    } else {
      field.set(null, null);
    }
  }

  private boolean isLarge(@Nullable Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(Stream.ofNullable(root).toList());
    long slots = 0;
    while (!waiting.isEmpty()) {
      Object next = waiting.remove();
      slots += slots(next);
      parts(next)
          .filter(Objects::nonNull)
          .limit(MOST_OBJECTS + 1)
          .filter(seen::add)
          .forEach(waiting::add);
      if (seen.size() > MOST_OBJECTS || slots > MOST_ARRAY_SLOTS) {
        return true;
      }
    }
    return false;
  }

  /** Calls nothing of the subject's own classes, whose methods may be what is broken. */
  private long slots(Object value) {
    if (value.getClass().isArray()) {
      return Array.getLength(value);
    } else if (belongsToSubject(value.getClass())) {
      return 0;
    } else if (value instanceof Collection<?> collection) {
      return collection.size();
    } else if (value instanceof CharSequence text) {
      return text.length();
    }
    return value instanceof Buffer buffer ? buffer.capacity() : 0;
  }

  private Stream<?> parts(Object value) {
    if (value instanceof Object[] array) {
      return Arrays.stream(array);
    } else if (belongsToSubject(value.getClass())) {
      return Stream.<Class<?>>iterate(
              value.getClass(), this::belongsToSubject, Class::getSuperclass)
          .flatMap(type -> Stream.of(type.getDeclaredFields()))
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .map(field -> read(field, value));
    } else if (value instanceof Map<?, ?> map) {
      return Stream.of(map.keySet(), map.values());
    }
    return value instanceof Collection<?> collection ? collection.stream() : Stream.of();
  }

  /** A lambda's class is never loaded by name, so it goes by the class that holds its code. */
  private boolean belongsToSubject(Class<?> type) {
    return subjectClasses.contains(type.isHidden() ? type.getNestHost() : type);
  }

  private static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }
}
