package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.element.Twin;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Arguments that hold several things. Each is of the very class that its source text makes. */
public final class ContainerArguments {
  /** Fills an array, to show whether toArray marks the end of the elements. */
  private static final String PADDING = "-";

  private ContainerArguments() {}

  static Object elements(Operands operands) {
    List<Row> rows = operands.rows();
    @Nullable Object[] elements = new Object[rows.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = operands.element(rows.get(i));
    }
    return switch (operands.variant()) {
      case SELF -> self(operands);
      case SAME_CLASS -> SameClassArguments.make(operands, rows);
      case OTHER_CONTAINER -> new LinkedHashSet<>(Arrays.asList(elements));
      case GROWABLE -> new ArrayList<>(Arrays.asList(elements));
      default -> Arrays.asList(elements);
    };
  }

  static Object mappings(Operands operands) {
    return switch (operands.variant()) {
      case SELF -> self(operands);
      case SAME_CLASS -> SameClassArguments.make(operands, operands.rows());
      default -> mapOf(operands, operands.rows());
    };
  }

  static Object array(Operands operands) {
    Object[] array = new Object[arrayLength(operands)];
    Arrays.fill(array, PADDING);
    return array;
  }

  static Object typedArray(Operands operands) {
    List<Class<?>> types =
        operands.handle().elements().stream()
            .filter(Objects::nonNull)
            .<Class<?>>map(
                each ->
                    Literals.hasLiteral(each) && !(each instanceof Twin)
                        ? each.getClass()
                        : Object.class)
            .distinct()
            .toList();
    Class<?> type =
        types.size() == 1 && !types.get(0).isAnonymousClass() ? types.get(0) : Object.class;
    return Array.newInstance(
        operands.handle().projection() == Projection.ENTRIES ? Map.Entry.class : type,
        arrayLength(operands));
  }

  static String typedArraySource(Operands operands, Object argument, VariableNames names) {
    return "new "
        + Literals.typeName(argument.getClass().componentType())
        + "["
        + Array.getLength(argument)
        + "]";
  }

  /** Of the slots past the elements, only the first is specified. */
  private static int arrayLength(Operands operands) {
    int choice = Math.floorMod(operands.number(0), 4);
    return choice == 0 ? 0 : Math.max(0, operands.handle().size() + choice - 2);
  }

  static Map<Object, Object> mapOf(Operands operands, List<Row> rows) {
    Map<Object, Object> map = new LinkedHashMap<>();
    rows.forEach(row -> map.put(operands.fresh(row.key()), operands.fresh(row.value())));
    return map;
  }

  /** The reference gets a copy: only the subject is on trial for reading what it writes. */
  private static Object self(Operands operands) {
    Handle handle = operands.handle();
    if (!operands.side().isReference()) {
      return operands.side().objectOf(handle);
    }
    return handle.has(Facet.MAP)
        ? new LinkedHashMap<>(Unchecked.map(handle.reference()))
        : handle.elements();
  }

  static String source(Operands operands, Object argument, VariableNames names) {
    return source(operands, operands.rows(), argument, names);
  }

  /** An argument of the subject's own class is printed from the rows that it was filled with. */
  static String source(Operands operands, List<Row> rows, Object argument, VariableNames names) {
    if (operands.variant() == Variant.SELF) {
      return names.of(operands.handle());
    } else if (operands.variant() == Variant.SAME_CLASS) {
      return SameClassArguments.source(operands, rows, names);
    } else if (rows instanceof Series series) {
      String listed =
          source(series, argument instanceof Map ? null : operands.handle().projection());
      return argument instanceof Set ? "new LinkedHashSet<>(" + listed + ")" : listed;
    }
    return operands.variant() == Variant.GROWABLE
        ? "new ArrayList<>(" + source(argument) + ")"
        : source(argument);
  }

  /** The source of a list of what the projection shows of a series, or with null, of a map. */
  static String source(Series series, @Nullable Projection projection) {
    String key = series.keySource();
    String value = series.valueSource();
    if (projection == null) {
      return "mappings(%d, i -> %s, i -> %s)".formatted(series.size(), key, value);
    }
    String element =
        switch (projection) {
          case KEYS -> key;
          case VALUES -> value;
          case ENTRIES -> "Map.entry(" + key + ", " + value + ")";
        };
    return "listOf(%d, i -> %s)".formatted(series.size(), element);
  }

  /** The source of a container that was made here. */
  public static String source(Object container) {
    if (container instanceof Object[] array) {
      return array.length == 0 ? "new Object[0]" : "padded(" + array.length + ")";
    } else if (container instanceof Map<?, ?> map) {
      List<@Nullable Object> parts = new ArrayList<>();
      map.forEach((key, value) -> parts.addAll(Arrays.asList(key, value)));
      String plain = "mapOf(" + Literals.sources(parts) + ")";
      return map instanceof TreeMap ? "new TreeMap<>(" + plain + ")" : plain;
    } else if (container instanceof Set<?> set) {
      return "new "
          + set.getClass().getSimpleName()
          + "<>("
          + Literals.source(new ArrayList<>(set))
          + ")";
    }
    return container.getClass() == Object.class ? "new Object()" : Literals.source(container);
  }
}
