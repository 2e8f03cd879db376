package dev.lockstep.internal.stress.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists whose order means nothing. */
final class Bags {
  private Bags() {}

  /** The elements in a fixed order, so that equal bags are equal lists. */
  static List<@Nullable Object> of(List<@Nullable Object> elements) {
    List<@Nullable Object> sorted = new ArrayList<>(elements);
    sorted.sort(Comparator.comparing(String::valueOf));
    return sorted;
  }
}
