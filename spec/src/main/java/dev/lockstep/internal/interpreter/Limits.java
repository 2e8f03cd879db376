package dev.lockstep.internal.interpreter;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Item;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Param;
import dev.lockstep.internal.model.Store;
import dev.lockstep.internal.model.Variant;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits a step that stores something to the traits that bound size or forbid duplicates. */
final class Limits {
  /** No program grows a collection past this. */
  private static final int MOST = 6000;

  private Limits() {}

  static boolean admit(Call call) {
    Profile profile = call.profile();
    return (!profile.has(Trait.UNIQUE_VALUES) || keepsValuesUnique(call))
        && (!profile.has(Trait.UNIQUE_ELEMENTS)
            || profile.kind().isKeyed()
            || keepsElementsUnique(call))
        && (call.operation().effect() != Effect.INSERT || call.settled() != null || fits(call));
  }

  private static boolean fits(Call call) {
    Store store = call.store();
    int limit = Math.min(store.sizeLimit(), MOST);
    if (store.size() + call.step().items().size() <= limit
        || store.size() + newcomers(call) <= limit) {
      return true;
    }
    Traits traits = call.profile().traits();
    Operation operation = call.operation();
    if (limit == traits.number(Trait.MAX_SIZE) || call.variant() != Variant.PLAIN) {
      return false;
    } else if (limit == traits.number(Trait.EVICTS_ELDEST)) {
      call.governBy(Law.EVICTION);
      boolean atTheEnd =
          operation.facet() == Facet.MAP
              || operation.facet() == Facet.COLLECTION
              || operation.facet() == Facet.QUEUE;
      return atTheEnd && call.handle().has(Facet.WHOLE) && call.profile().order() == null;
    } else if (limit == traits.number(Trait.CAPACITY)
        && insertsForSure(operation)
        && call.handle().has(Facet.WHOLE)) {
      call.settle(
          Law.CAPACITY,
          operation.is(Mark.OFFERS)
              ? new Expected.Value(false)
              : Expected.thrown(IllegalStateException.class, IllegalArgumentException.class));
      return true;
    }
    return false;
  }

  private static boolean insertsForSure(Operation operation) {
    return operation.is(Mark.BASIC) || operation.facet() == Facet.DEQUE;
  }

  private static long newcomers(Call call) {
    List<Item> items = call.passedItems();
    if (!call.profile().kind().isKeyed()) {
      return items.size();
    }
    Object reference = call.store().whole().reference();
    return items.stream()
        .map(Item::key)
        .filter(key -> !Subject.holds(reference, key))
        .distinct()
        .count();
  }

  /** Only put has an agreed meaning for a value that another key has. */
  private static boolean keepsValuesUnique(Call call) {
    Operation operation = call.operation();
    List<Item> items = call.step().items();
    boolean rewrites = operation.params().contains(Param.VALUE_REWRITER);
    Map<@Nullable Object, @Nullable Object> claimed = new HashMap<>();
    for (Item item : items.subList(rewrites ? 1 : 0, items.size())) {
      if (claimed.containsKey(item.value())) {
        return false;
      }
      claimed.put(item.value(), operation.isBulk() ? item.key() : items.get(0).key());
    }
    boolean keyed = !rewrites && call.handle().has(Facet.MAP);
    for (Map.Entry<?, ?> held : Unchecked.map(call.store().whole().reference()).entrySet()) {
      if (claimed.containsKey(held.getValue())
          && !(keyed && Objects.equals(claimed.get(held.getValue()), held.getKey()))) {
        call.governBy(Law.UNIQUE_VALUES);
        return operation.is(Mark.BASIC)
            && call.variant() == Variant.PLAIN
            && call.handle().has(Facet.WHOLE)
            && call.store().size() < call.store().sizeLimit();
      }
    }
    return true;
  }

  /** Only add and addAll have an agreed meaning for an element that is present. */
  private static boolean keepsElementsUnique(Call call) {
    Operation operation = call.operation();
    List<Item> items = call.step().items();
    List<Item> stored =
        items.subList(operation.params().contains(Param.REWRITER) ? 1 : 0, items.size());
    Collection<?> held = Unchecked.collection(call.store().whole().reference());
    Set<@Nullable Object> seen = new HashSet<>();
    List<Item> unique =
        stored.stream().filter(item -> !held.contains(item.key()) && seen.add(item.key())).toList();
    if (unique.size() == stored.size()) {
      return true;
    } else if (!call.handle().has(Facet.WHOLE) || call.variant() != Variant.PLAIN) {
      return false;
    } else if (operation.is(Mark.BASIC)) {
      call.settle(Law.UNIQUE_ELEMENTS, new Expected.Value(false));
      return true;
    }
    call.governBy(Law.UNIQUE_ELEMENTS);
    call.narrowReferenceItems(unique);
    return operation.isBulk();
  }
}
