package dev.lockstep.internal.oracle;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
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

  private Limits() {}

  static Terms terms(Call call) {
    Profile profile = call.profile();
    Terms terms = Terms.USUAL;
    if (call.step().hasSeries() && profile.has(Trait.UNIQUE_ELEMENTS) && call.store().size() > 0) {
      // Each item would have to be sought in a list.
      return Terms.UNDEFINED;
    } else if (profile.has(Trait.UNIQUE_VALUES)) {
      terms = ofUniqueValues(call);
    } else if (profile.has(Trait.UNIQUE_ELEMENTS) && !profile.family().isKeyed()) {
      terms = ofUniqueElements(call);
    }
    boolean grows = call.operation().effect() == Effect.INSERT && terms.settled() == null;
    return grows && terms.isDefined() ? terms.and(ofSize(call)) : terms;
  }

  private static Terms ofSize(Call call) {
    Store store = call.store();
    int limit = Math.min(store.sizeLimit(), Profile.LARGEST_SIZE);
    if (store.size() + call.rows().size() <= limit || store.size() + newcomers(call) <= limit) {
      return Terms.USUAL;
    }
    Traits traits = call.profile().traits();
    Operation operation = call.operation();
    if (limit == traits.number(Trait.MAX_SIZE)
        || operation.own() != null
        || call.variant() != Variant.PLAIN
        || operation.is(Mark.LOOP)
        || !call.handle().has(Facet.WHOLE)) {
      return Terms.UNDEFINED;
    } else if (limit == traits.number(Trait.EVICTS_ELDEST)) {
      boolean atTheEnd =
          operation.facet() == Facet.MAP
              || operation.facet() == Facet.COLLECTION
              || operation.facet() == Facet.QUEUE;
      return Terms.under(Law.EVICTION).provided(atTheEnd && call.profile().order() == null);
    } else if (limit != traits.number(Trait.CAPACITY)) {
      return Terms.UNDEFINED;
    } else if (operation.isBulk()) {
      // It may throw or say false, and keep those that fit or none. A list must first check its
      // index.
      return Terms.settled(Law.CAPACITY, Expected.RETURNS)
          .leaving(Terms.Aftermath.BOUNDED)
          .provided(!operation.takesNumbers());
    }
    Expected refusal =
        operation.is(Mark.OFFERS)
            ? new Expected.Value(false)
            : Expected.thrown(IllegalStateException.class, IllegalArgumentException.class);
    return Terms.settled(Law.CAPACITY, refusal).provided(insertsForSure(operation));
  }

  private static boolean insertsForSure(Operation operation) {
    return operation.is(Mark.BASIC)
        || operation.is(Mark.OFFERS)
        || operation.facet() == Facet.DEQUE;
  }

  private static long newcomers(Call call) {
    List<Row> items = call.passedRows();
    if (!call.profile().family().isKeyed()) {
      return items.size();
    }
    Object reference = call.store().whole().reference();
    return items.stream()
        .map(Row::key)
        .filter(key -> !Subject.holds(reference, key))
        .distinct()
        .count();
  }

  /** Only put has an agreed meaning for a value that another key has. */
  private static Terms ofUniqueValues(Call call) {
    Operation operation = call.operation();
    List<Row> items = call.rows();
    boolean rewrites = operation.params().contains(Param.VALUE_REWRITER);
    Map<@Nullable Object, @Nullable Object> claimed = new HashMap<>();
    for (Row item : items.subList(rewrites ? 1 : 0, items.size())) {
      if (claimed.containsKey(item.value())) {
        return Terms.UNDEFINED;
      }
      claimed.put(item.value(), operation.isBulk() ? item.key() : items.get(0).key());
    }
    boolean keyed = !rewrites && call.handle().has(Facet.MAP);
    for (Map.Entry<?, ?> held : Unchecked.map(call.store().whole().reference()).entrySet()) {
      if (claimed.containsKey(held.getValue())
          && !(keyed && Objects.equals(claimed.get(held.getValue()), held.getKey()))) {
        return Terms.under(Law.UNIQUE_VALUES)
            .provided(
                operation.is(Mark.BASIC)
                    && call.variant() == Variant.PLAIN
                    && call.handle().has(Facet.WHOLE)
                    && call.store().size() < call.store().sizeLimit());
      }
    }
    return Terms.USUAL;
  }

  /** Only add and addAll have an agreed meaning for an element that is present. */
  private static Terms ofUniqueElements(Call call) {
    Operation operation = call.operation();
    List<Row> items = call.rows();
    List<Row> stored =
        items.subList(operation.params().contains(Param.REWRITER) ? 1 : 0, items.size());
    Collection<?> held = Unchecked.collection(call.store().whole().reference());
    Set<@Nullable Object> seen = new HashSet<>();
    List<Row> unique =
        stored.stream().filter(item -> !held.contains(item.key()) && seen.add(item.key())).toList();
    if (unique.size() == stored.size()) {
      return Terms.USUAL;
    } else if (!call.handle().has(Facet.WHOLE) || call.variant() != Variant.PLAIN) {
      return Terms.UNDEFINED;
    } else if (operation.is(Mark.BASIC)) {
      return Terms.settled(Law.UNIQUE_ELEMENTS, new Expected.Value(false));
    }
    return Terms.under(Law.UNIQUE_ELEMENTS).taking(unique).provided(operation.isBulk());
  }
}
