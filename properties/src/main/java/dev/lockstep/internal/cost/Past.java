package dev.lockstep.internal.cost;

import dev.lockstep.internal.source.JavaText;
import java.util.ArrayList;
import java.util.List;

/** An instance that was given {@code size} elements, of which {@code left} are still there. */
record Past(int size, int left) {
  static Past filled(int size) {
    return new Past(size, size);
  }

  /**
   * The lines of a reproducer that fails if the dear state costs over {@code factor} times this
   * one, plus {@code slack}.
   *
   * @param measure makes an instance from the variables size and left, and returns its cost
   */
  List<String> compare(Past dear, String unit, int factor, int slack, List<String> measure) {
    List<String> main =
        new ArrayList<>(JavaText.block("Cost cost = (size, left) -> {", measure, "};"));
    main.add(
        "expectCost(\"%s\", %s, %s, () -> cost.of(%s, %s), () -> cost.of(%s, %s));"
            .formatted(unit, factor, slack, size, left, dear.size, dear.left));
    return main;
  }

  @Override
  public String toString() {
    return size == left ? "with " + size + " elements" : "with " + left + " left of " + size;
  }
}
