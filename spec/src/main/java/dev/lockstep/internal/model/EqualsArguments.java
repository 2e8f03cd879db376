package dev.lockstep.internal.model;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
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

  static Object make(Call call, Param.Side side) {
    Handle handle = call.handle();
    if (call.variant() == Variant.SELF) {
      return side == Param.Side.SUBJECT ? handle.subject() : handle.reference();
    }
    List<Item> items = altered(call, handle.items());
    if (call.variant() == Variant.SAME_CLASS) {
      return ContainerArguments.sameClass(call, side, items);
    } else if (handle.has(Facet.ENTRY)) {
      boolean entry =
          call.variant() != Variant.FOREIGN
              && call.variant() != Variant.OTHER_CONTAINER
              && !items.isEmpty();
      return entry
          ? requireNonNull(
              Projection.ENTRIES.of(
                  call.fresh(items.get(0).key()), call.fresh(items.get(0).value())))
          : new Object();
    } else if (call.variant() == Variant.FOREIGN) {
      return strangers(handle, items);
    } else if (!handle.has(Facet.LIST)) {
      // Equality must not depend on order.
      Collections.reverse(items);
    }
    boolean otherContainer = call.variant() == Variant.OTHER_CONTAINER;
    if (handle.has(Facet.MAP) && !otherContainer) {
      return ContainerArguments.mapOf(call, items);
    }
    List<@Nullable Object> elements = new ArrayList<>();
    items.forEach(
        item ->
            elements.add(handle.projection().of(call.fresh(item.key()), call.fresh(item.value()))));
    return handle.has(Facet.LIST) == otherContainer ? new LinkedHashSet<>(elements) : elements;
  }

  private static List<Item> altered(Call call, List<Item> items) {
    if (items.isEmpty()) {
      return call.variant() == Variant.OTHER_KEY ? new ArrayList<>(call.step().items()) : items;
    }
    int index = Math.floorMod(call.step().first(), items.size());
    Item old = items.get(index);
    Item given = call.step().items().get(0);
    switch (call.variant()) {
      case OTHER_KEY -> items.set(index, new Item(given.key(), old.value()));
      case OTHER_VALUE -> items.set(index, new Item(old.key(), given.value()));
      case SHORTER -> items.remove(index);
      default -> {}
    }
    return items;
  }

  /** A sorted collection of the same size, which throws when asked for the receiver's keys. */
  private static Object strangers(Handle handle, List<Item> items) {
    if (handle.has(Facet.LIST)) {
      return new Object();
    }
    boolean strings = items.stream().anyMatch(item -> item.key() instanceof String);
    TreeMap<Object, Object> map = new TreeMap<>();
    (strings ? ElementType.INTEGER : ElementType.STRING)
        .first(items.size())
        .forEach(key -> map.put(key, 1));
    return handle.has(Facet.MAP) ? map : new TreeSet<>(map.keySet());
  }
}
