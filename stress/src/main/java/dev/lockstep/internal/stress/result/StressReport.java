package dev.lockstep.internal.stress.result;

import dev.lockstep.report.Report;
import java.util.List;

/**
 * The result of stressing one subject.
 *
 * @param report the traits and findings; its steps are the samples taken
 * @param judged whether the subject was held to thread safety, or only observed
 * @param races every probe of an observed subject; of a judged one, the scenario of each finding
 *     and a total
 * @param doubts why the run is inconclusive, each with a remedy; empty if it is not
 */
public record StressReport(
    Report report, boolean judged, List<RaceResult> races, List<String> doubts) {
  public StressReport {
    races = List.copyOf(races);
    doubts = List.copyOf(doubts);
  }
}
