package dev.lockstep.internal.source;

import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;

/** Changed copies of a finding. */
public final class Findings {
  private Findings() {}

  /** The finding with another level, and the rule that goes with that. */
  public static Finding weighed(Finding finding, Level level, String rule) {
    return new Finding(
        finding.law(),
        level,
        finding.operation(),
        rule,
        finding.setup(),
        finding.steps(),
        finding.expected(),
        finding.actual(),
        finding.alsoSeenIn(),
        finding.reproducer(),
        finding.program());
  }
}
