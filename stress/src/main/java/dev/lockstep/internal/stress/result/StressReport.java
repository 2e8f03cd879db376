package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.Result;
import dev.lockstep.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The result of stressing one subject.
 *
 * @param report the traits and findings; its steps are the samples and the interleavings
 * @param otherIds by a finding's id, the others under which a baseline may know its race
 * @param races every probe of an observed subject; of a judged one, the scenarios that failed under
 *     jcstress and its total
 * @param doubts why the run is inconclusive, each with a remedy; empty if it is not
 */
public record StressReport(
    Report report, Map<String, Set<String>> otherIds, List<RaceEntry> races, List<String> doubts) {
  /** The same as a report stores it, for the subject of that origin. */
  public Result toResult(Origin origin) {
    String error = doubts.isEmpty() ? null : "Inconclusive. " + String.join(" ", doubts);
    return new Result(origin, report, Map.of(), otherIds, null, error, races, null);
  }
}
