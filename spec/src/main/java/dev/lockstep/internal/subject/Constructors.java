package dev.lockstep.internal.subject;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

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

  public static Optional<Constructor<?>> copying(Class<?> type) {
    return find(type, Map.class.isAssignableFrom(type) ? Map.class : Collection.class);
  }
}
