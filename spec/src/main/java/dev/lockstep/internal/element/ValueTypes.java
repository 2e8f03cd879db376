package dev.lockstep.internal.element;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows how to make numbered instances of common value types, arrays, records and their like. */
final class ValueTypes {
  /** A record may hold a record, but not without end. */
  private static final int MOST_DEPTH = 3;

  private record Recipe(IntFunction<Object> make, UnaryOperator<String> formula) {
    Recipe(IntFunction<Object> make, String format) {
      this(make, format::formatted);
    }
  }

  private static final Recipe LIST = new Recipe(List::of, "List.of(%s)");

  @SuppressWarnings("JavaUtilDate") // Libraries are keyed by it.
  private static final Map<Class<?>, Recipe> KNOWN =
      Map.ofEntries(
          Map.entry(int.class, new Recipe(i -> i + 1, "%s + 1")),
          Map.entry(long.class, new Recipe(i -> i + 1L, "%s + 1L")),
          Map.entry(double.class, new Recipe(i -> i + 1.0, "%s + 1.0")),
          Map.entry(float.class, new Recipe(i -> i + 1f, "%s + 1f")),
          Map.entry(short.class, new Recipe(i -> (short) i, "(short) (%s)")),
          Map.entry(byte.class, new Recipe(i -> (byte) i, "(byte) (%s)")),
          Map.entry(char.class, new Recipe(i -> (char) ('a' + i), "(char) ('a' + %s)")),
          Map.entry(boolean.class, new Recipe(i -> i % 2 == 0, "(%s) %% 2 == 0")),
          Map.entry(
              UUID.class,
              new Recipe(
                  i -> new UUID(i % 3 - 1L, i * 0x9E3779B97F4A7C15L),
                  "new UUID((%1$s) %% 3 - 1L, (%1$s) * 0x9E3779B97F4A7C15L)")),
          Map.entry(
              BigInteger.class,
              new Recipe(
                  i -> BigInteger.valueOf(i).shiftLeft(i % 3 * 40),
                  "java.math.BigInteger.valueOf(%1$s).shiftLeft((%1$s) %% 3 * 40)")),
          Map.entry(
              BigDecimal.class,
              new Recipe(i -> BigDecimal.valueOf(i, 1), "java.math.BigDecimal.valueOf(%s, 1)")),
          Map.entry(Date.class, new Recipe(i -> new Date(i * 1000L), "new Date((%s) * 1000L)")),
          Map.entry(
              Instant.class,
              new Recipe(Instant::ofEpochSecond, "java.time.Instant.ofEpochSecond(%s)")),
          Map.entry(
              Duration.class, new Recipe(Duration::ofSeconds, "java.time.Duration.ofSeconds(%s)")),
          Map.entry(
              LocalDate.class,
              new Recipe(LocalDate::ofEpochDay, "java.time.LocalDate.ofEpochDay(%s)")),
          Map.entry(
              LocalDateTime.class,
              new Recipe(
                  i -> LocalDate.ofEpochDay(i).atStartOfDay(),
                  "java.time.LocalDate.ofEpochDay(%s).atStartOfDay()")),
          Map.entry(
              byte[].class,
              new Recipe(
                  i -> BigInteger.valueOf(i).toByteArray(),
                  "java.math.BigInteger.valueOf(%s).toByteArray()")),
          Map.entry(List.class, LIST),
          Map.entry(Collection.class, LIST),
          Map.entry(Iterable.class, LIST),
          Map.entry(Set.class, new Recipe(Set::of, "Set.of(%s)")),
          Map.entry(Map.class, new Recipe(i -> Map.of(i, 0), "Map.of(%s, 0)")));

  private ValueTypes() {}

  /** Empty if no way is known to make two distinct instances. */
  static Optional<ElementType> of(Class<?> type) {
    return type.isPrimitive()
        ? Optional.empty()
        : recipes(type, MOST_DEPTH)
            .flatMap(
                recipe ->
                    NumberedElements.of(type, recipe.make, recipe.formula, NumberedElements.MOST)
                        .stream())
            .findFirst();
  }

  private static Stream<Recipe> recipes(Class<?> type, int depth) {
    Recipe known = KNOWN.get(type);
    if (known != null) {
      return Stream.of(known);
    } else if (depth == 0) {
      return Stream.empty();
    } else if (type.isArray()) {
      return part(type.componentType(), depth).map(part -> array(type, part)).stream();
    }
    return comparesByValue(type)
        ? Stream.of(type.isRecord() ? type.getDeclaredConstructors() : type.getConstructors())
            .filter(each -> each.getParameterCount() > 0 && each.trySetAccessible())
            .sorted(
                Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                    .thenComparing(Constructor::toString))
            .flatMap(constructor -> constructed(constructor, depth).stream())
        : Stream.empty();
  }

  /** Of the JDK's other classes, a constructor may open a file or look a host up. */
  private static boolean comparesByValue(Class<?> type) {
    try {
      return !type.isInterface()
          && !Modifier.isAbstract(type.getModifiers())
          && !type.getName().startsWith("java.")
          && type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException | LinkageError e) {
      return false;
    }
  }

  private static Optional<Recipe> part(Class<?> type, int depth) {
    Object[] constants = type.getEnumConstants();
    if (constants != null && constants.length > 0) {
      return Optional.of(
          new Recipe(
              i -> constants[i % constants.length],
              number ->
                  "%s.values()[(%s) %% %d]"
                      .formatted(Literals.typeName(type), number, constants.length)));
    }
    Class<?> unboxed = MethodType.methodType(type).unwrap().returnType();
    return type.isAssignableFrom(String.class)
        ? Optional.of(new Recipe(i -> "k" + i, "\"k\" + (%s)"))
        : recipes(unboxed, depth - 1).findFirst();
  }

  private static Recipe array(Class<?> type, Recipe part) {
    return new Recipe(
        i -> {
          Object array = Array.newInstance(type.componentType(), 2);
          Array.set(array, 0, part.make.apply(i / 64));
          Array.set(array, 1, part.make.apply(i));
          return array;
        },
        number ->
            "new %s {%s, %s}"
                .formatted(
                    Literals.typeName(type),
                    part.formula.apply("(" + number + ") / 64"),
                    part.formula.apply(number)));
  }

  private static Optional<Recipe> constructed(Constructor<?> constructor, int depth) {
    List<Recipe> parts =
        Stream.of(constructor.getParameterTypes())
            .flatMap(each -> part(each, depth).stream())
            .toList();
    if (parts.size() < constructor.getParameterCount()) {
      return Optional.empty();
    }
    return Optional.of(
        new Recipe(
            i -> construct(constructor, parts.stream().map(part -> part.make.apply(i)).toArray()),
            number ->
                parts.stream()
                    .map(part -> part.formula.apply(number))
                    .collect(
                        Collectors.joining(
                            ", ",
                            "new " + Literals.typeName(constructor.getDeclaringClass()) + "(",
                            ")"))));
  }

  private static Object construct(Constructor<?> constructor, Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
