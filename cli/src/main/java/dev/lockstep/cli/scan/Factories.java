package dev.lockstep.cli.scan;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Subject;
import java.io.Externalizable;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads from a class's signatures the --create expressions that evidently make one. */
final class Factories {
  private static final int TRIES = 4;
  private static final String CONTENTS = "contents";
  private static final List<Class<?>> GIVEN_AS_IS =
      List.of(Map.class, List.class, Set.class, Collection.class, Iterable.class, Object[].class);

  /**
   * Arguments for parameters of these types. A number may be a capacity or a sentinel, so the
   * numbers are valid as either.
   */
  private static final Map<List<Class<?>>, String> PLAIN_ARGUMENTS =
      Map.of(
          List.of(),
          "",
          List.of(int.class),
          "64",
          List.of(long.class),
          "-1L",
          List.of(int.class, int.class),
          "16, 64",
          List.of(int.class, float.class),
          "64, 0.75f",
          List.of(boolean.class),
          "false",
          List.of(Comparator.class),
          "Comparator.naturalOrder()");

  /** From the most to the least evident. */
  private enum Rank {
    NO_ARGUMENTS,
    COPY,
    CONTENTS,
    WRAPPED_CONTENTS,
    SETTINGS,
    CALLBACKS,
    BUILDER
  }

  private record RankedExpression(Rank rank, String expression) {}

  /** Classes that can wrap the contents for a decorator that takes a narrower type. */
  private final List<Class<?>> wrappers =
      new ArrayList<>(
          List.of(
              TreeMap.class,
              TreeSet.class,
              LinkedList.class,
              ArrayList.class,
              LinkedHashMap.class,
              LinkedHashSet.class));

  Factories(List<Class<?>> library) {
    library.stream()
        .filter(
            type ->
                Family.isJavaUtil(type)
                    && Constructors.isPublic(type)
                    && hasConstructor(type)
                    && Constructors.copying(type).isPresent())
        .sorted(Comparator.comparingInt(type -> type.getSimpleName().length()))
        .forEach(wrappers::add);
  }

  static boolean hasConstructor(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && Constructors.find(type).filter(Factories::isForUse).isPresent();
  }

  /**
   * An Externalizable class must have a constructor without arguments, and deprecates it if it is
   * only for deserialization.
   */
  private static boolean isForUse(Executable factory) {
    return !(factory.isAnnotationPresent(Deprecated.class)
        && Externalizable.class.isAssignableFrom(factory.getDeclaringClass()));
  }

  /** The best few expressions. There are several because one may not compile or may throw. */
  List<String> of(Class<?> type) {
    Stream<RankedExpression> direct = factories(type).flatMap(this::expressionsFor);
    // Contents let guava-testlib check a collection of java.util too.
    Stream<RankedExpression> empty =
        Dialect.emptyInstance(type).stream()
            .map(
                each ->
                    new RankedExpression(
                        Family.isJavaUtil(type) ? Rank.SETTINGS : Rank.NO_ARGUMENTS,
                        each.source(Literals.typeName(type), List.of())));
    return Stream.of(empty, direct, builders(type))
        .flatMap(each -> each)
        .filter(
            each ->
                Family.isJavaUtil(type)
                    || each.rank == Rank.NO_ARGUMENTS
                    || each.rank == Rank.SETTINGS)
        .sorted(Comparator.comparing(RankedExpression::rank))
        .map(RankedExpression::expression)
        .distinct()
        .limit(TRIES)
        .toList();
  }

  /** The simplest call that makes one, with types for the user to replace by arguments. */
  static String example(Class<?> type) {
    return factories(type)
        .min(Comparator.comparingInt(Executable::getParameterCount))
        .map(
            factory ->
                "as in '"
                    + call(
                        factory,
                        Stream.of(factory.getParameterTypes())
                            .map(each -> "<" + each.getSimpleName() + ">")
                            .collect(Collectors.joining(", ")))
                    + "'")
        .orElse("a call of the factory that its users have");
  }

  private static Stream<Executable> factories(Class<?> type) {
    Stream<Executable> constructors =
        Modifier.isAbstract(type.getModifiers())
            ? Stream.of()
            : Stream.of(type.getDeclaredConstructors());
    return Stream.concat(
            constructors, Stream.of(type.getDeclaredMethods()).filter(Factories::isFactory))
        .filter(
            each ->
                Modifier.isPublic(type.getModifiers())
                    ? Modifier.isPublic(each.getModifiers())
                    : Constructors.isForNeighbours(each))
        .filter(Factories::isForUse)
        // Reflection lists members in no fixed order.
        .sorted(Comparator.comparing(Executable::getName).thenComparing(Executable::toString));
  }

  private static boolean isFactory(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && Discovery.isCollection(method.getReturnType())
        && method.getReturnType().isAssignableFrom(method.getDeclaringClass());
  }

  /**
   * Expressions such as {@code builder().build()}. They rank last, because the builder of an
   * unmodifiable class gives an instance that stays empty.
   */
  private static Stream<RankedExpression> builders(Class<?> type) {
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
        .map(expression -> new RankedExpression(Rank.BUILDER, expression));
  }

  private static boolean isPlain(Method method, String names) {
    return Modifier.isPublic(method.getModifiers())
        && method.getParameterCount() == 0
        && method.getName().matches(names);
  }

  private Stream<RankedExpression> expressionsFor(Executable factory) {
    List<Class<?>> parameters = List.of(factory.getParameterTypes());
    String plain = PLAIN_ARGUMENTS.get(parameters);
    if (plain != null) {
      // Other names, such as of and empty, give constants, or take the numbers for elements.
      boolean makesNew =
          !(factory instanceof Method) || factory.getName().matches("(create|new|make).*");
      Rank rank = parameters.isEmpty() ? Rank.NO_ARGUMENTS : Rank.SETTINGS;
      return makesNew ? Stream.of(new RankedExpression(rank, call(factory, plain))) : Stream.of();
    }
    List<Class<?>> containers = parameters.stream().filter(Factories::takesContents).toList();
    if (containers.size() != 1 || parameters.size() != 1) {
      return containers.size() > 1 ? Stream.of() : withCallbacks(factory);
    }
    Rank rank =
        !GIVEN_AS_IS.contains(containers.get(0))
            ? Rank.WRAPPED_CONTENTS
            : factory.getName().equals("copyOf") ? Rank.COPY : Rank.CONTENTS;
    return contentsFor(containers.get(0)).stream()
        .map(contents -> new RankedExpression(rank, call(factory, contents)));
  }

  private static boolean takesContents(Class<?> parameter) {
    return GIVEN_AS_IS.contains(parameter) || Family.isJavaUtil(parameter);
  }

  private List<String> contentsFor(Class<?> parameter) {
    return GIVEN_AS_IS.contains(parameter)
        ? List.of(CONTENTS)
        : wrappers.stream()
            .filter(parameter::isAssignableFrom)
            .limit(2)
            .map(wrapper -> Subject.construction(wrapper, CONTENTS))
            .toList();
  }

  /** The likeliest arguments, and then the second likeliest. */
  private Stream<RankedExpression> withCallbacks(Executable factory) {
    List<List<String>> choices = new ArrayList<>();
    for (Parameter parameter : factory.getParameters()) {
      choices.add(
          takesContents(parameter.getType())
              ? contentsFor(parameter.getType())
              : Callbacks.neutralFor(parameter.getParameterizedType()));
    }
    // A class that is not public is called by reflection, where a lambda has no type.
    if (choices.contains(List.of()) || !Constructors.isPublic(factory.getDeclaringClass())) {
      return Stream.of();
    }
    return Stream.of(0, 1)
        .map(
            rank ->
                choices.stream()
                    .map(each -> each.get(Math.min(rank, each.size() - 1)))
                    .collect(Collectors.joining(", ")))
        .map(arguments -> new RankedExpression(Rank.CALLBACKS, call(factory, arguments)));
  }

  private static String call(Executable factory, String arguments) {
    Class<?> type = factory.getDeclaringClass();
    return factory instanceof Method
        ? Literals.typeName(type) + "." + factory.getName() + "(" + arguments + ")"
        : Subject.construction(type, arguments);
  }
}
