package dev.lockstep.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well test suites detect the mutants of a subject. Scores are percentages.
 *
 * @param curve Lockstep's score against its step budget, smallest budget first; may be empty
 * @param survivors one line for each mutant that no suite detected
 * @param shortfall how the score missed the threshold, which fails the run; null if it did not
 */
public record MutationEntry(
    List<Suite> suites, List<Point> curve, List<String> survivors, @Nullable String shortfall) {
  public MutationEntry {
    suites = PlainText.list(suites);
    curve = PlainText.list(curve);
    survivors = PlainText.lines(survivors);
    shortfall = PlainText.optional(shortfall);
  }

  /** One suite's counts, which add up to all mutants, and its scores as the command gives them. */
  public record Suite(
      String name,
      int killed,
      int timedOut,
      int survived,
      int notCovered,
      int errors,
      double score,
      double coveredScore) {
    public Suite {
      name = PlainText.line(name);
    }

    public List<Integer> counts() {
      return List.of(killed, timedOut, survived, notCovered, errors);
    }

    public int mutants() {
      return killed + timedOut + survived + notCovered + errors;
    }
  }

  /** The scores that several seeds reached within a budget. */
  public record Point(long steps, double min, double mean, double max) {}
}
