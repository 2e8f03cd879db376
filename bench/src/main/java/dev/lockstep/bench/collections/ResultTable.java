package dev.lockstep.bench.collections;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints as it goes: a column for each map, and one for the ratio of two of them. */
record ResultTable(String unit, List<Contender> maps, Contender above, Contender below) {
  ResultTable {
    System.out.printf("%n| %s |", unit);
    maps.forEach(map -> System.out.printf(" %s |", map.title));
    System.out.printf(" %s / %s |%n", above.title, below.title);
    System.out.println("|---|" + "--:|".repeat(maps.size() + 1));
  }

  /** Returns the ratio. */
  double row(String label, Map<Contender, Double> figures) {
    System.out.printf("| %s |", label);
    for (Contender map : maps) {
      Double figure = figures.get(map);
      System.out.print(figure == null ? " |" : String.format(Locale.ROOT, " %,.1f |", figure));
    }
    double ratio = requireNonNull(figures.get(above)) / requireNonNull(figures.get(below));
    System.out.printf(Locale.ROOT, " %.2f |%n", ratio);
    return ratio;
  }

  static void atMost(double target, String what, double value) {
    verdict(what, value, "at most " + target, value <= target);
  }

  static void atLeast(double target, String what, double value) {
    verdict(what, value, "at least " + target, value >= target);
  }

  private static void verdict(String what, double value, String target, boolean met) {
    System.out.printf(
        Locale.ROOT, "%n%s: %.2f (target %s: %s)%n", what, value, target, met ? "met" : "MISSED");
  }
}
