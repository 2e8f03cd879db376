package dev.lockstep.internal.testlib;

import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.List;

/** What guava-testlib thinks of a subject. */
public final class TestlibResult {
  private final Report.SecondOpinion counts;
  private final List<FailureGroup> causes;
  private final boolean cutShort;

  TestlibResult(Report.SecondOpinion counts, List<FailureGroup> causes, boolean cutShort) {
    this.cutShort = cutShort;
    this.counts = counts;
    this.causes = causes;
  }

  public Report.SecondOpinion counts() {
    return counts;
  }

  /** Whether the time ran out before all tests had run. */
  public boolean wasCutShort() {
    return cutShort;
  }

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
