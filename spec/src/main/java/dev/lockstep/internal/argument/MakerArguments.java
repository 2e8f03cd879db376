package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Maker;
import dev.lockstep.internal.vocabulary.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The call of a {@link Maker}. Its operands are the contents, the capacity, and a number that picks
 * the maker and the load factor.
 */
public final class MakerArguments {
  private static final float[] LOAD_FACTORS = {0.75f, 0.5f, 0.25f, 0.9f};

  private MakerArguments() {}

  public static Maker maker(Operands operands) {
    List<Maker> makers = operands.profile().makers();
    return makers.get(Math.floorMod(operands.number(2), makers.size()));
  }

  /** The rows that the new instance starts with. */
  public static List<Row> contents(Operands operands) {
    Maker maker = maker(operands);
    List<Row> usable =
        maker.takesContents()
            ? ConstructorArguments.usable(operands.store(), operands.rows())
            : List.of();
    if (!maker.needsNaturalOrder()) {
      return usable;
    }
    Set<Object> seen = new HashSet<>();
    return usable.stream().filter(row -> row.key() != null && seen.add(row.key())).toList();
  }

  static Object make(Operands operands) {
    List<Row> contents = operands.fresh(contents(operands));
    Supplier<Object> call =
        () ->
            maker(operands)
                .make(
                    capacity(operands),
                    loadFactor(operands),
                    contents.stream().map(Row::key).toList(),
                    contents.stream().map(Row::value).toList());
    return call;
  }

  static String source(Operands operands, Object argument, VariableNames names) {
    Maker maker = maker(operands);
    return maker.source(
        IntStream.range(0, maker.roles().size())
            .mapToObj(place -> argument(operands, maker, place))
            .collect(Collectors.joining(", ")));
  }

  /** A cast to the raw type of the parameter picks the same overload, whatever the elements. */
  private static String argument(Operands operands, Maker maker, int place) {
    Class<?> parameter = maker.executable().getParameterTypes()[place];
    String cast = parameter.isArray() ? "" : "(" + Literals.typeName(parameter) + ") ";
    String contents = ConstructorArguments.source(maker.input(place), contents(operands));
    return switch (maker.roles().get(place)) {
      case CAPACITY -> String.valueOf(capacity(operands));
      case LOAD_FACTOR ->
          (parameter == double.class ? cast : "") + Literals.source(loadFactor(operands));
      case COMPARATOR -> cast + "Comparator.naturalOrder()";
      case CONTENTS -> cast + contents;
      case SORTED_CONTENTS ->
          cast
              + (parameter == SortedMap.class ? "new TreeMap<>(" : "new TreeSet<>(")
              + contents
              + ")";
    };
  }

  private static int capacity(Operands operands) {
    return Math.max(0, ConstructorArguments.capacity(operands.number(1)));
  }

  private static float loadFactor(Operands operands) {
    return LOAD_FACTORS[
        Math.floorMod(
            operands.number(2) / operands.profile().makers().size(), LOAD_FACTORS.length)];
  }
}
