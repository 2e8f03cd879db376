package dev.lockstep.internal.argument;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that the arguments of one call are made from.
 *
 * @param handle the receiver
 * @param first an index, a flag or a size, as the operation has it
 * @param second another such
 */
public record Operands(
    Handle handle, List<Item> items, int first, int second, Variant variant, Side side) {
  /** As an index: one below the least that is valid. */
  public static final int BELOW = -1;

  /** As an index: one above the greatest that is valid. */
  public static final int BEYOND = -2;

  Store store() {
    return handle.store();
  }

  Profile profile() {
    return handle.store().profile();
  }

  /** Gives each item to the body of a loop. */
  Consumer<Consumer<Item>> turns() {
    return body ->
        fresh(items)
            .forEach(
                item -> {
                  side.startCall();
                  body.accept(item);
                });
  }

  Series series() {
    return (Series) items;
  }

  @Nullable Object key(int item) {
    return fresh(items.get(item).key());
  }

  @Nullable Object value(int item) {
    return fresh(items.get(item).value());
  }

  @Nullable Object element(int item) {
    return handle.projection().of(key(item), value(item));
  }

  /** For the subject, an equal object that is new wherever the literal in a reproducer would be. */
  @Nullable Object fresh(@Nullable Object value) {
    if (side.isReference() || value instanceof String || profile().comparesByIdentity()) {
      return value;
    }
    Object copy = Literals.reevaluate(value);
    if (copy != value && copy != null) {
      side.keep(copy);
    }
    return copy;
  }

  List<Item> fresh(List<Item> some) {
    if (side.isReference()) {
      return some;
    }
    List<Item> copies = new ArrayList<>(some);
    copies.replaceAll(item -> new Item(fresh(item.key()), fresh(item.value())));
    return copies;
  }

  /** The handle of the other instance that the call is given. */
  public Handle sibling() {
    return requireNonNull(store().sibling(second)).whole();
  }
}
