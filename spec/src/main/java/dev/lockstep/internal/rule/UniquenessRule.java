package dev.lockstep.internal.rule;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bimap holds no value twice, and a list or a queue may hold no element twice. Only the plainest
 * insertions have an agreed meaning for a duplicate, so no other call is given one. Neither trait
 * excuses anything in a call without a duplicate.
 */
public final class UniquenessRule extends TraitRule {
  UniquenessRule() {
    super(Trait.UNIQUE_VALUES, Trait.UNIQUE_ELEMENTS);
  }

  @Override
  void probe(Probing probing) {
    Object key = probing.keys.nth(0);
    int before = probing.ask(() -> Subject.sizeOf(probing.subject.create()), 0);
    if (probing.sizeLimit() > 1
        && probing.shows(() -> Subject.sizeOf(probing.ofSize(2)) == before + 2)) {
      probing.infer(
          Trait.UNIQUE_ELEMENTS,
          () ->
              !probing.family.isKeyed()
                  && Subject.sizeOf(probing.filled(List.of(key, key))) == before + 1);
      probing.infer(Trait.UNIQUE_VALUES, () -> refusesSharedValue(probing, before));
    }
  }

  private static boolean refusesSharedValue(Probing probing, int before) {
    List<Object> twice = Collections.nCopies(2, probing.values.nth(0));
    try {
      return Subject.sizeOf(probing.subject.create(probing.keys.first(2), twice)) == before + 1;
    } catch (IllegalArgumentException refused) {
      return true;
    }
  }

  @Override
  long ofPlainCalls() {
    return traits;
  }

  @Override
  Terms terms(Call call, Terms usual) {
    Profile profile = call.profile();
    if (!call.operation().effect().stores() || usual.settled() != null) {
      // What a function stores before it throws could be a duplicate.
      return usual.provided(
          !call.operation().effect().stores() || call.variant() != Variant.THROWS_MIDWAY);
    } else if (call.step().hasSeries()
        && profile.has(Trait.UNIQUE_ELEMENTS)
        && call.store().size() > 0) {
      // Each element would have to be sought in a list.
      return Terms.UNDEFINED;
    } else if (profile.has(Trait.UNIQUE_VALUES)) {
      return usual.and(ofValues(call));
    }
    return profile.family().isKeyed() ? usual : usual.and(ofElements(call));
  }

  /** Only put has an agreed meaning for a value that another key has. */
  private static Terms ofValues(Call call) {
    Operation operation = call.operation();
    List<Row> rows = call.rows();
    boolean rewrites = operation.params().contains(Param.VALUE_REWRITER);
    Map<@Nullable Object, @Nullable Object> claimed = new HashMap<>();
    for (Row row : rows.subList(rewrites ? 1 : 0, rows.size())) {
      if (claimed.containsKey(row.value())) {
        return Terms.UNDEFINED;
      }
      claimed.put(row.value(), operation.isBulk() ? row.key() : rows.get(0).key());
    }
    boolean keyed = !rewrites && call.handle().has(Facet.MAP);
    for (Map.Entry<?, ?> held : Unchecked.map(call.store().whole().reference()).entrySet()) {
      if (claimed.containsKey(held.getValue())
          && !(keyed && Objects.equals(claimed.get(held.getValue()), held.getKey()))) {
        return Terms.under(Law.UNIQUE_VALUES)
            .provided(
                operation.is(Mark.BASIC)
                    && isPlain(call)
                    && call.store().size() < call.store().sizeLimit());
      }
    }
    return Terms.USUAL;
  }

  /** Only add and addAll have an agreed meaning for an element that is present. */
  private static Terms ofElements(Call call) {
    Operation operation = call.operation();
    List<Row> rows = call.rows();
    List<Row> stored =
        rows.subList(operation.params().contains(Param.REWRITER) ? 1 : 0, rows.size());
    Collection<?> held = Unchecked.collection(call.store().whole().reference());
    Set<@Nullable Object> seen = new HashSet<>();
    List<Row> unique =
        stored.stream().filter(row -> !held.contains(row.key()) && seen.add(row.key())).toList();
    if (unique.size() == stored.size()) {
      return Terms.USUAL;
    } else if (operation.is(Mark.BASIC)) {
      return Terms.settled(Law.UNIQUE_ELEMENTS, new Expected.Value(false)).provided(isPlain(call));
    }
    return Terms.under(Law.UNIQUE_ELEMENTS)
        .taking(unique)
        .provided(operation.isBulk() && isPlain(call));
  }

  private static boolean isPlain(Call call) {
    return call.variant() == Variant.PLAIN && call.handle().has(Facet.WHOLE);
  }

  @Override
  boolean permitsRefusal(Call call, Law law, Outcome.Thrown thrown) {
    return thrown.is(IllegalArgumentException.class)
        && (law == Law.UNIQUE_VALUES || law == Law.UNIQUE_ELEMENTS);
  }

  @Override
  boolean displaces(Profile profile) {
    return profile.has(Trait.UNIQUE_VALUES);
  }

  public static boolean forbidsDuplicates(Profile profile) {
    return profile.has(Trait.UNIQUE_VALUES) || profile.has(Trait.UNIQUE_ELEMENTS);
  }
}
