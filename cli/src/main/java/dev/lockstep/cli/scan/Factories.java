package dev.lockstep.cli.scan;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Subject;
import java.io.Externalizable;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads from a class's signatures the --create expressions that evidently make one. */
final class Factories {
  private static final int TRIES = 4;
  private static final String CONTENTS = "contents";
  private static final List<Class<?>> GIVEN_AS_IS =
      List.of(Map.class, List.class, Set.class, Collection.class, Iterable.class, Object[].class);

  /** A number may be a capacity or a sentinel, and these suit both. */
  private static final Map<List<Class<?>>, String> PLAIN_ARGUMENTS =
      Map.of(
          List.of(), "",
          List.of(int.class), "64",
          List.of(long.class), "-1L",
          List.of(int.class, int.class), "16, 64",
          List.of(Comparator.class), "Comparator.naturalOrder()");

  /** From the most to the least evident. */
  private enum Rank {
    NO_ARGUMENTS,
    COPY,
    CONTENTS,
    WRAPPED_CONTENTS,
    SETTINGS,
    BUILDER
  }

  private record Way(Rank rank, String expression) {}

  /** The classes that can carry the contents to a decorator of a narrower type. */
  private final List<Class<?>> carriers =
      new ArrayList<>(List.of(TreeMap.class, TreeSet.class, LinkedList.class));

  Factories(List<Class<?>> library) {
    library.stream()
        .filter(type -> hasConstructor(type) && Constructors.copying(type).isPresent())
        .sorted(Comparator.comparingInt(type -> type.getSimpleName().length()))
        .forEach(carriers::add);
  }

  static boolean hasConstructor(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && Constructors.find(type).filter(Factories::isForUse).isPresent();
  }

  /**
   * Externalizable forces a constructor on a class, which deprecates it if it makes no whole
   * object.
   */
  private static boolean isForUse(Executable maker) {
    return !(maker.isAnnotationPresent(Deprecated.class)
        && Externalizable.class.isAssignableFrom(maker.getDeclaringClass()));
  }

  /** The best few, as one may not compile or may refuse its arguments. */
  List<String> of(Class<?> type) {
    Stream<Executable> constructors =
        Modifier.isAbstract(type.getModifiers()) ? Stream.of() : Stream.of(type.getConstructors());
    Stream<Method> methods = Stream.of(type.getDeclaredMethods()).filter(Factories::isFactory);
    Stream<Way> direct =
        Stream.concat(constructors, methods)
            .filter(Factories::isForUse)
            // Reflection lists members in no fixed order.
            .sorted(Comparator.comparing(Executable::getName).thenComparing(Executable::toString))
            .flatMap(this::ways);
    return Stream.concat(direct, builders(type))
        .sorted(Comparator.comparing(Way::rank))
        .map(Way::expression)
        .distinct()
        .limit(TRIES)
        .toList();
  }

  private static boolean isFactory(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && Modifier.isPublic(method.getModifiers())
        && Discovery.isCollection(method.getReturnType())
        && method.getReturnType().isAssignableFrom(method.getDeclaringClass());
  }

  /** As in {@code builder().build()}. Last, as that of an unmodifiable class gives an empty one. */
  private static Stream<Way> builders(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(
            start ->
                isPlain(start, "builder|newBuilder") && Modifier.isStatic(start.getModifiers()))
        .flatMap(
            start ->
                Stream.of(start.getReturnType().getMethods())
                    .filter(end -> isPlain(end, "build|get") && end.getReturnType() == type)
                    .map(end -> call(start, "") + "." + end.getName() + "()"))
        .sorted()
        .map(expression -> new Way(Rank.BUILDER, expression));
  }

  private static boolean isPlain(Method method, String names) {
    return Modifier.isPublic(method.getModifiers())
        && method.getParameterCount() == 0
        && method.getName().matches(names);
  }

  private Stream<Way> ways(Executable maker) {
    List<Class<?>> parameters = List.of(maker.getParameterTypes());
    String plain = PLAIN_ARGUMENTS.get(parameters);
    if (plain != null) {
      // Other names, such as of and empty, give constants, or take the numbers for elements.
      boolean makesNew =
          !(maker instanceof Method) || maker.getName().matches("(create|new|make).*");
      Rank rank = parameters.isEmpty() ? Rank.NO_ARGUMENTS : Rank.SETTINGS;
      return makesNew ? Stream.of(new Way(rank, call(maker, plain))) : Stream.of();
    } else if (parameters.size() != 1) {
      return Stream.of();
    }
    Class<?> parameter = parameters.get(0);
    if (GIVEN_AS_IS.contains(parameter)) {
      Rank rank = maker.getName().equals("copyOf") ? Rank.COPY : Rank.CONTENTS;
      return Stream.of(new Way(rank, call(maker, CONTENTS)));
    }
    return carriers.stream()
        .filter(carrier -> Discovery.isCollection(parameter) && parameter.isAssignableFrom(carrier))
        .limit(2)
        .map(carrier -> call(maker, Subject.construction(carrier, CONTENTS)))
        .map(expression -> new Way(Rank.WRAPPED_CONTENTS, expression));
  }

  private static String call(Executable maker, String arguments) {
    Class<?> type = maker.getDeclaringClass();
    return maker instanceof Method
        ? Literals.typeName(type) + "." + maker.getName() + "(" + arguments + ")"
        : Subject.construction(type, arguments);
  }
}
