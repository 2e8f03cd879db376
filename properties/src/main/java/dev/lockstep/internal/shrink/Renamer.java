package dev.lockstep.internal.shrink;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.RankedKey;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives a failing program the plainest keys and values with which it still fails. */
final class Renamer {
  private static final int MOST_ONE_BY_ONE = 40;

  private final Reducer reducer;
  private final Profile profile;

  private Renamer(Reducer reducer, Profile profile) {
    this.reducer = reducer;
    this.profile = profile;
  }

  static void rename(Reducer reducer, Profile profile) {
    Renamer renamer = new Renamer(reducer, profile);
    renamer.rename(profile.keys(), true);
    if (profile.family().hasValues()) {
      renamer.rename(profile.values(), false);
    }
  }

  private void rename(List<ElementType> types, boolean keys) {
    List<Object> old = used(keys);
    List<IntFunction<Object>> schemes = new ArrayList<>();
    types.forEach(type -> schemes.add(type::nth));
    if (types.contains(ElementType.KEY)) {
      schemes.add(i -> new Key(i + 1, 0));
    }
    if (types.contains(ElementType.RANKED_KEY)) {
      schemes.add(i -> new RankedKey(i + 1, 0));
    }
    List<Object> ranked = new ArrayList<>(old);
    if (Handle.areMutuallyComparable(ranked)) {
      ranked.sort(Unchecked.naturalOrder());
    }
    for (IntFunction<Object> scheme : schemes) {
      if (renameAll(old, scheme, keys) || renameAll(ranked, scheme, keys)) {
        break;
      }
    }
    for (Object one : old.size() > MOST_ONE_BY_ONE ? List.of() : used(keys)) {
      renameOne(one, types, keys);
    }
  }

  private boolean renameAll(List<Object> old, IntFunction<Object> scheme, boolean keys) {
    Map<@Nullable Object, @Nullable Object> names = new HashMap<>();
    old.forEach(each -> names.put(each, scheme.apply(names.size())));
    return old.stream().allMatch(each -> each.equals(names.get(each))) || attempt(names, keys);
  }

  /** Also tries null, for a plain element in its place. */
  private void renameOne(@Nullable Object one, List<ElementType> types, boolean keys) {
    List<Object> used = used(keys);
    Object sample = one != null || used.isEmpty() ? one : used.get(0);
    ElementType type =
        types.stream()
            .filter(each -> each.type().isInstance(sample))
            .findFirst()
            .orElse(types.get(0));
    List<Object> plain = new ArrayList<>(type.first(used.size() + 1));
    if (one != null && plain.contains(one)) {
      return;
    }
    plain.removeAll(used);
    boolean renamed =
        !plain.isEmpty() && attempt(Collections.singletonMap(one, plain.get(0)), keys);
    if (!renamed && one instanceof String && type.isBuiltIn() && !used.contains("")) {
      // Where no letter will do, the empty string may.
      attempt(Collections.singletonMap(one, ""), keys);
    }
  }

  static void replaceNulls(Reducer reducer, Profile profile) {
    Renamer renamer = new Renamer(reducer, profile);
    renamer.renameOne(null, profile.keys(), true);
    if (profile.family().hasValues()) {
      renamer.renameOne(null, profile.values(), false);
    }
  }

  private List<Object> used(boolean keys) {
    return reducer.best().steps().stream()
        .flatMap(step -> step.rows().stream())
        .map(keys ? Row::key : Row::value)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private boolean attempt(Map<@Nullable Object, @Nullable Object> names, boolean keys) {
    if (keys && profile.order() != null) {
      // Keys that differ must stay apart in the subject's own order.
      List<Object> renamed =
          used(true).stream().map(key -> requireNonNull(names.getOrDefault(key, key))).toList();
      Set<@Nullable Object> apart = new TreeSet<>(References.tolerant(profile.order()));
      apart.addAll(renamed);
      if (apart.size() < renamed.size()) {
        return false;
      }
    }
    UnaryOperator<Row> renaming =
        row ->
            keys
                ? Row.of(names.getOrDefault(row.key(), row.key()), row.value())
                : Row.of(row.key(), names.getOrDefault(row.value(), row.value()));
    return reducer.attempt(
        reducer.best().steps().stream()
            .map(step -> step.withRows(step.rows().stream().map(renaming).toList()))
            .toList());
  }
}
