package dev.lockstep.internal.argument;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes what {@code equals} is given: the receiver's contents, or a near miss. */
final class EqualsArguments {
  private EqualsArguments() {}

  static Object make(Operands operands) {
    Handle handle = operands.handle();
    if (operands.variant() == Variant.SELF) {
      return operands.side().objectOf(handle);
    }
    List<Row> rows = altered(operands, handle.rows());
    if (operands.variant() == Variant.SAME_CLASS) {
      return SameClassArguments.make(operands, rows);
    } else if (handle.has(Facet.ENTRY)) {
      boolean entry =
          operands.variant() != Variant.FOREIGN
              && operands.variant() != Variant.OTHER_CONTAINER
              && !rows.isEmpty();
      return entry ? requireNonNull(operands.element(rows.get(0))) : new Object();
    } else if (operands.variant() == Variant.FOREIGN) {
      return strangers(handle, rows);
    } else if (!handle.has(Facet.LIST)) {
      // Equality must not depend on order.
      Collections.reverse(rows);
    }
    boolean otherContainer = operands.variant() == Variant.OTHER_CONTAINER;
    if (handle.has(Facet.MAP) && !otherContainer) {
      return ContainerArguments.mapOf(operands, rows);
    }
    List<@Nullable Object> elements = new ArrayList<>();
    rows.forEach(row -> elements.add(operands.element(row)));
    return handle.has(Facet.LIST) == otherContainer ? new LinkedHashSet<>(elements) : elements;
  }

  static String source(Operands operands, Object argument, VariableNames names) {
    return ContainerArguments.source(
        operands, altered(operands, operands.handle().rows()), argument, names);
  }

  private static List<Row> altered(Operands operands, List<Row> rows) {
    if (rows.isEmpty()) {
      return operands.variant() == Variant.OTHER_KEY
          ? new ArrayList<>(List.of(operands.row(0)))
          : rows;
    }
    int index = Math.floorMod(operands.number(1), rows.size());
    Row old = rows.get(index);
    Row given = operands.row(0);
    switch (operands.variant()) {
      case OTHER_KEY -> rows.set(index, Row.of(given.key(), old.value()));
      case OTHER_VALUE -> rows.set(index, Row.of(old.key(), given.value()));
      case SHORTER -> rows.remove(index);
      default -> {}
    }
    return rows;
  }

  /** A sorted collection of the same size, which throws when asked for the receiver's keys. */
  private static Object strangers(Handle handle, List<Row> rows) {
    if (handle.has(Facet.LIST)) {
      return new Object();
    }
    boolean strings = rows.stream().anyMatch(row -> row.key() instanceof String);
    TreeMap<Object, Object> map = new TreeMap<>();
    (strings ? ElementType.INTEGER : ElementType.STRING)
        .first(rows.size())
        .forEach(key -> map.put(key, 1));
    return handle.has(Facet.MAP) ? map : new TreeSet<>(map.keySet());
  }
}
