package dev.lockstep.internal.subject;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the conventional constructors of a collection class. */
public final class Constructors {
  private Constructors() {}

  public static Optional<Constructor<?>> find(Class<?> type, Class<?>... parameters) {
    try {
      return Modifier.isPublic(type.getModifiers()) && type.getCanonicalName() != null
          ? Optional.of(type.getConstructor(parameters))
          : Optional.empty();
    } catch (NoSuchMethodException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Whether it is one that has an operation of its own, or takes no arguments. */
  static boolean isConventional(Constructor<?> constructor) {
    List<Class<?>> parameters = List.of(constructor.getParameterTypes());
    return Stream.of(List.of(), List.of(int.class), List.of(int.class, float.class))
            .anyMatch(parameters::equals)
        || copying(constructor.getDeclaringClass()).equals(Optional.of(constructor));
  }

  public static Optional<Constructor<?>> copying(Class<?> type) {
    return find(type, Map.class.isAssignableFrom(type) ? Map.class : Collection.class);
  }
}
