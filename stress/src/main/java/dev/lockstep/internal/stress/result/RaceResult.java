package dev.lockstep.internal.stress.result;

import java.io.Serializable;
import java.util.List;

/**
 * How one race came out.
 *
 * @param name what was raced, such as {@code put with put, same bucket}
 * @param scenario the set-up and the two threads' calls side by side, for a fixed-width font
 * @param samples how often it was run
 * @param overlapped in how many samples the two threads really met
 * @param outcomes the most frequent first; their counts add up to {@code overlapped}
 */
public record RaceResult(
    String name, List<String> scenario, long samples, long overlapped, List<OutcomeCount> outcomes)
    implements Serializable {
  public RaceResult {
    scenario = List.copyOf(scenario);
    outcomes = List.copyOf(outcomes);
  }

  /**
   * One way in which a race ended.
   *
   * @param name a plain name, such as {@code lost update}
   * @param harmful false if the calls, made one after the other, could have ended so too
   * @param example the most frequent results that go by this name
   */
  public record OutcomeCount(String name, boolean harmful, long count, String example)
      implements Serializable {}
}
