package dev.lockstep.internal.model;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts elements off, in any order. */
final class ElementCounts {
  private final Map<@Nullable Object, int[]> counts;

  ElementCounts(List<@Nullable Object> elements) {
    counts = new HashMap<>(elements.size() * 2);
    for (Object element : elements) {
      counts.computeIfAbsent(slot(element), unseen -> new int[1])[0]++;
    }
  }

  /** False if none is left. */
  boolean take(@Nullable Object element) {
    int[] count = counts.get(slot(element));
    if (count == null || count[0] == 0) {
      return false;
    }
    count[0]--;
    return true;
  }

  /** An entry's own hash code is zero whenever its key and value are alike. */
  private static @Nullable Object slot(@Nullable Object element) {
    return element instanceof SimpleImmutableEntry<?, ?> entry
        ? new Item(entry.getKey(), entry.getValue())
        : element;
  }
}
