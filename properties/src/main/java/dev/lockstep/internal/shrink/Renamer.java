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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives one column of a failing program, such as its keys, the plainest parts that still fail. */
final class Renamer {
  private static final int MOST_ONE_BY_ONE = 40;

  private final Reducer reducer;
  private final Profile profile;

  private final int column;
  private final List<ElementType> types;

  private Renamer(Reducer reducer, Profile profile, int column) {
    this.reducer = reducer;
    this.profile = profile;
    this.column = column;
    this.types = profile.types(column);
  }

  static void rename(Reducer reducer, Profile profile) {
    List<Renamer> renamers =
        IntStream.range(0, profile.family().columns())
            .mapToObj(column -> new Renamer(reducer, profile, column))
            .toList();
    renamers.forEach(renamer -> renamer.renameOne(null));
    renamers.forEach(Renamer::rename);
  }

  private void rename() {
    List<Object> old = used();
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
      if (renameAll(old, scheme) || renameAll(ranked, scheme)) {
        break;
      }
    }
    for (Object one : old.size() > MOST_ONE_BY_ONE ? List.of() : used()) {
      renameOne(one);
    }
  }

  private boolean renameAll(List<Object> old, IntFunction<Object> scheme) {
    Map<@Nullable Object, @Nullable Object> names = new HashMap<>();
    old.forEach(each -> names.put(each, scheme.apply(names.size())));
    return old.stream().allMatch(each -> each.equals(names.get(each))) || attempt(names);
  }

  /** Puts a plain part in place of this one, which may be null. */
  private void renameOne(@Nullable Object one) {
    List<Object> used = used();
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
    boolean renamed = !plain.isEmpty() && attempt(Collections.singletonMap(one, plain.get(0)));
    if (!renamed && one instanceof String && type.isBuiltIn() && !used.contains("")) {
      // Where no letter will do, the empty string may.
      attempt(Collections.singletonMap(one, ""));
    }
  }

  private List<Object> used() {
    return reducer.best().steps().stream()
        .flatMap(step -> step.rows().stream())
        .map(row -> row.get(column))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private boolean attempt(Map<@Nullable Object, @Nullable Object> names) {
    if (column == Row.KEY && profile.order() != null) {
      // Keys that differ must stay apart in the subject's own order.
      List<Object> renamed =
          used().stream().map(key -> requireNonNull(names.getOrDefault(key, key))).toList();
      Set<@Nullable Object> apart = new TreeSet<>(References.tolerant(profile.order()));
      apart.addAll(renamed);
      if (apart.size() < renamed.size()) {
        return false;
      }
    }
    return reducer.attempt(
        reducer.best().steps().stream()
            .map(
                step ->
                    step.withParts(
                        (at, part) -> at == column ? names.getOrDefault(part, part) : part))
            .toList());
  }
}
