package dev.lockstep.internal.outcome;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A multiset from which elements are taken one by one. It remembers what was left at each point.
 */
public final class ElementCounts {
  private static final class Count {
    final @Nullable Object element;
    int left;
    int lastTaken;

    Count(@Nullable Object element) {
      this.element = element;
    }
  }

  private final Map<@Nullable Object, Count> counts;
  private int taken;

  public ElementCounts(List<@Nullable Object> elements) {
    counts = new HashMap<>(elements.size() * 2);
    for (Object element : elements) {
      Count first = new Count(element);
      Count earlier = counts.putIfAbsent(slot(element), first);
      (earlier == null ? first : earlier).left++;
    }
  }

  /** The elements of {@code all} that remain once each of {@code some} is taken away once. */
  public static List<@Nullable Object> difference(
      List<@Nullable Object> all, List<@Nullable Object> some) {
    List<@Nullable Object> rest = new ArrayList<>();
    ElementCounts gone = new ElementCounts(some);
    for (Object element : all) {
      if (!gone.take(element)) {
        rest.add(element);
      }
    }
    return rest;
  }

  /**
   * The first of each group of equal elements. A plain set would be slow, as {@link #slot} says.
   */
  public static List<@Nullable Object> distinct(List<@Nullable Object> all) {
    Set<@Nullable Object> seen = new HashSet<>();
    List<@Nullable Object> first = new ArrayList<>(all);
    first.removeIf(element -> !seen.add(slot(element)));
    return first;
  }

  /** False if none is left. */
  public boolean take(@Nullable Object element) {
    Count count = countOf(element);
    if (count == null || count.left == 0) {
      return false;
    }
    count.left--;
    count.lastTaken = ++taken;
    return true;
  }

  /** Whether one was still left after the first {@code takes} elements were taken. */
  public boolean hadLeft(@Nullable Object element, int takes) {
    Count count = countOf(element);
    return count != null && (count.left > 0 || count.lastTaken > takes);
  }

  /**
   * A subject may hand out a marker of its own, which refuses to be hashed. Nobody has put that in.
   */
  private @Nullable Count countOf(@Nullable Object element) {
    try {
      return counts.get(slot(element));
    } catch (RuntimeException unhashable) {
      return null;
    }
  }

  /** The counted element that is equal to this one. */
  public @Nullable Object original(@Nullable Object element) {
    return requireNonNull(counts.get(slot(element))).element;
  }

  /**
   * An entry's own hash code is zero whenever its key and value are alike, which makes maps slow.
   */
  private static @Nullable Object slot(@Nullable Object element) {
    return element instanceof SimpleImmutableEntry<?, ?> entry
        ? Row.of(entry.getKey(), entry.getValue())
        : element;
  }
}
