package dev.lockstep.internal.testlib;

import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.List;

/**
 * What guava-testlib thinks of a subject.
 *
 * @param wasCutShort whether the time ran out before all tests had run
 */
public record TestlibResult(
    Report.SecondOpinion counts, List<FailureGroup> causes, boolean wasCutShort) {
  /** One finding per cause, heaviest first. */
  public List<Finding> findings() {
    return beyond(List.of());
  }

  /** The findings that the engine's own do not explain. */
  public List<Finding> beyond(List<Finding> known) {
    return causes.stream()
        .filter(cause -> known.stream().noneMatch(cause::isExplainedBy))
        .map(FailureGroup::finding)
        .toList();
  }
}
