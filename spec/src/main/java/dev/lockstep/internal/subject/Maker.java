package dev.lockstep.internal.subject;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A public constructor or static factory whose parameters all have a conventional meaning. Only a
 * probe can tell whether they have that meaning in a given class.
 */
public record Maker(Executable executable, List<Role> roles) {
  /** What a parameter stands for. */
  public enum Role {
    CAPACITY,
    LOAD_FACTOR,
    /** Is given the natural order. */
    COMPARATOR,
    CONTENTS,
    /** Contents in a TreeMap or a TreeSet. */
    SORTED_CONTENTS
  }

  /** The makers of the class, in a fixed order, less the constructors that all of java.util has. */
  public static List<Maker> of(Class<?> type) {
    try {
      if (!Modifier.isPublic(type.getModifiers()) || type.getCanonicalName() == null) {
        return List.of();
      }
      return Stream.<Executable>concat(
              Stream.of(type.getConstructors()).filter(each -> !Constructors.isConventional(each)),
              Stream.of(type.getMethods())
                  .filter(
                      each ->
                          Modifier.isStatic(each.getModifiers()) && each.getReturnType() == type))
          .sorted(
              Comparator.comparingInt(Executable::getParameterCount)
                  .thenComparing(Executable::toString))
          .flatMap(each -> withRoles(each, Map.class.isAssignableFrom(type)).stream())
          .toList();
    } catch (LinkageError e) {
      return List.of();
    }
  }

  private static Optional<Maker> withRoles(Executable executable, boolean map) {
    Maker maker =
        new Maker(
            executable,
            Stream.of(executable.getParameterTypes())
                .flatMap(each -> role(each, map).stream())
                .toList());
    // Beside contents, a number is more likely an offset or a count than a capacity.
    boolean plain =
        !maker.takesContents()
            || maker.roles.stream().filter(role -> role != Role.COMPARATOR).count() == 1;
    return plain && maker.roles.size() == executable.getParameterCount()
        ? Optional.of(maker)
        : Optional.empty();
  }

  private static Optional<Role> role(Class<?> parameter, boolean map) {
    if (parameter == int.class) {
      return Optional.of(Role.CAPACITY);
    } else if (parameter == float.class || parameter == double.class) {
      return Optional.of(Role.LOAD_FACTOR);
    } else if (parameter == Comparator.class) {
      return Optional.of(Role.COMPARATOR);
    } else if (parameter == (map ? SortedMap.class : SortedSet.class)) {
      return Optional.of(Role.SORTED_CONTENTS);
    }
    Set<Class<?>> containers =
        map
            ? Set.of(Map.class)
            : Set.of(Collection.class, Iterable.class, List.class, Object[].class);
    return containers.contains(parameter) ? Optional.of(Role.CONTENTS) : Optional.empty();
  }

  public boolean takesContents() {
    return roles.contains(Role.CONTENTS) || roles.contains(Role.SORTED_CONTENTS);
  }

  /** Whether it suits only a subject that keeps the natural order. */
  public boolean needsNaturalOrder() {
    return roles.contains(Role.COMPARATOR) || roles.contains(Role.SORTED_CONTENTS);
  }

  /** The form of the contents for the parameter at that place. */
  public Subject.Input input(int place) {
    Class<?> parameter = executable.getParameterTypes()[place];
    return Map.class.isAssignableFrom(parameter)
        ? Subject.Input.MAP
        : parameter.isArray() ? Subject.Input.ARRAY : Subject.Input.LIST;
  }

  /** Calls it, and throws what it throws. Each role takes what it needs of the arguments. */
  public Object make(int capacity, float loadFactor, List<?> keys, List<?> values) {
    Object[] arguments = new Object[roles.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          switch (roles.get(i)) {
            case CAPACITY -> capacity;
            case LOAD_FACTOR -> loadFactor;
            case COMPARATOR -> Comparator.naturalOrder();
            case CONTENTS -> input(i).of(keys, values);
            case SORTED_CONTENTS ->
                input(i) == Subject.Input.MAP
                    ? new TreeMap<>(Unchecked.map(input(i).of(keys, values)))
                    : new TreeSet<Object>(keys);
          };
    }
    try {
      return executable instanceof Method factory
          ? factory.invoke(null, arguments)
          : ((Constructor<?>) executable).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw Subject.unwrapped(e);
    }
  }

  /** The Java for a call with these arguments. */
  public String source(String arguments) {
    Class<?> owner = executable.getDeclaringClass();
    return (executable instanceof Method
            ? Literals.typeName(owner) + "." + executable.getName()
            : "new " + Literals.typeName(owner))
        + "("
        + arguments
        + ")";
  }
}
