package dev.lockstep.internal.subject;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the conventional constructors of a collection class. */
public final class Constructors {
  private Constructors() {}

  /** A public constructor, or of a class that is not public, one that its neighbours can call. */
  public static Optional<Constructor<?>> find(Class<?> type, Class<?>... parameters) {
    try {
      if (type.getCanonicalName() == null) {
        return Optional.empty();
      } else if (Modifier.isPublic(type.getModifiers())) {
        return Optional.of(type.getConstructor(parameters));
      }
      Constructor<?> declared = type.getDeclaredConstructor(parameters);
      return isForNeighbours(declared) && declared.trySetAccessible()
          ? Optional.of(declared)
          : Optional.empty();
    } catch (NoSuchMethodException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Whether it is for the code around its class to call, and not for the class or its heirs. */
  public static boolean isForNeighbours(Executable factory) {
    int modifiers = factory.getModifiers();
    return !factory.isSynthetic()
        && !Modifier.isProtected(modifiers)
        && (!Modifier.isPrivate(modifiers)
            || Modifier.isPrivate(factory.getDeclaringClass().getModifiers()));
  }

  /** Whether code in any package can name the class. */
  public static boolean isPublic(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers()) && (outer == null || isPublic(outer));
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
