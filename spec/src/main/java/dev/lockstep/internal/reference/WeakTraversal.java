package dev.lockstep.internal.reference;

import dev.lockstep.internal.outcome.ElementCounts;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the changes that a weakly consistent iterator lives through. An element that no change
 * touched must come exactly once; one that was ever added or removed may come or not.
 */
final class WeakTraversal {
  /** Each change costs a pass over the elements, so both are limited. */
  private static final int MOST_FOLLOWED = 32;

  private final Handle source;
  private final List<@Nullable Object> initial;
  private final Set<@Nullable Object> touched = new LinkedHashSet<>();
  private int writes;
  private boolean followed = true;

  private WeakTraversal(Handle source, List<@Nullable Object> initial) {
    this.source = source;
    this.initial = initial;
  }

  /** Null if nothing is promised, or following would cost too much. */
  static @Nullable WeakTraversal start(Handle source, List<@Nullable Object> elements) {
    Profile profile = source.store().profile();
    // In a list, a change at one index moves all the elements after it.
    if (!profile.has(Trait.WEAKLY_CONSISTENT)
        || profile.family().isSequence()
        || elements.size() > MOST_FOLLOWED) {
      return null;
    }
    WeakTraversal traversal = new WeakTraversal(source, elements);
    source.store().follow(traversal);
    return traversal;
  }

  /** Takes note of one change. False once it follows no more. */
  boolean follow(List<Row> stored) {
    followed = ++writes <= MOST_FOLLOWED && source.store().size() <= 2 * MOST_FOLLOWED;
    if (followed) {
      List<@Nullable Object> now = source.elements();
      touched.addAll(ElementCounts.difference(now, initial));
      touched.addAll(ElementCounts.difference(initial, now));
      // Storing an element can move it, or push an equal one out, and leave the counts as they
      // were.
      boolean keysStay =
          source.store().profile().family().isKeyed() && source.projection() == Projection.KEYS;
      for (Row row : keysStay ? List.<Row>of() : stored) {
        touched.add(source.projection().of(row.key(), row.value()));
      }
    }
    return followed;
  }

  /** What the rest of the traversal may be, given what it would be without any change. */
  Expected rest(List<@Nullable Object> undisturbed) {
    List<@Nullable Object> required = new ArrayList<>(undisturbed);
    required.removeIf(touched::contains);
    return followed ? new Expected.Including(required, new ArrayList<>(touched)) : Expected.RETURNS;
  }
}
