package dev.lockstep.internal.source;

import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Changed copies of findings, and of the reports that hold them. */
public final class Findings {
  private Findings() {}

  /** The report without the laws that are not wanted, and without their findings. */
  public static Report only(Predicate<String> wantedLaw, Report report) {
    return copy(
        report,
        report.name(),
        report.laws().stream().filter(wantedLaw).toList(),
        report.findings().stream().filter(finding -> wantedLaw.test(finding.law())).toList(),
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
    return copy(report, name, report.laws(), report.findings(), report.remarks());
  }

  /** The first report, with the laws, the findings and the remarks of the second too. */
  public static Report joined(Report first, Report second) {
    return copy(
        first,
        first.name(),
        Stream.concat(first.laws().stream(), second.laws().stream()).toList(),
        Stream.concat(first.findings().stream(), second.findings().stream())
            .sorted(Comparator.comparing(Finding::level))
            .toList(),
        Stream.concat(first.remarks().stream(), second.remarks().stream()).toList());
  }

  /** The report with one more remark. */
  public static Report remarked(String remark, Report report) {
    List<String> remarks = Stream.concat(report.remarks().stream(), Stream.of(remark)).toList();
    return copy(report, report.name(), report.laws(), report.findings(), remarks);
  }

  private static Report copy(
      Report report, String name, List<String> laws, List<Finding> findings, List<String> remarks) {
    return new Report(
        name,
        report.kind(),
        report.keyTypes(),
        report.valueTypes(),
        report.traits(),
        report.seed(),
        report.steps(),
        laws,
        findings,
        report.secondOpinion(),
        remarks);
  }
}
