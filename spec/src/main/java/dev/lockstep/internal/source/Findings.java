package dev.lockstep.internal.source;

import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Changed copies of findings, and of the reports that hold them. */
public final class Findings {
  private Findings() {}

  /** The report without the laws that are not wanted, and without their findings. */
  public static Report only(Predicate<String> wantedLaw, Report report) {
    return new Report(
        report.name(),
        report.kind(),
        report.keyTypes(),
        report.valueTypes(),
        report.traits(),
        report.seed(),
        report.steps(),
        report.laws().stream().filter(wantedLaw).toList(),
        report.findings().stream().filter(finding -> wantedLaw.test(finding.law())).toList(),
        report.secondOpinion(),
        report.remarks());
  }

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

  /** The same report under another name. */
  public static Report named(String name, Report report) {
    return new Report(
        name,
        report.kind(),
        report.keyTypes(),
        report.valueTypes(),
        report.traits(),
        report.seed(),
        report.steps(),
        report.laws(),
        report.findings(),
        report.secondOpinion(),
        report.remarks());
  }

  /** The report with one more remark. */
  public static Report remarked(String remark, Report report) {
    return new Report(
        report.name(),
        report.kind(),
        report.keyTypes(),
        report.valueTypes(),
        report.traits(),
        report.seed(),
        report.steps(),
        report.laws(),
        report.findings(),
        report.secondOpinion(),
        Stream.concat(report.remarks().stream(), Stream.of(remark)).toList());
  }
}
