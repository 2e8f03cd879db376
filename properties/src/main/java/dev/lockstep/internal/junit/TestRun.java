package dev.lockstep.internal.junit;

import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One check that a test has run.
 *
 * @param report with only the findings that the baseline does not accept
 * @param whereabouts says where the report files are
 */
public record TestRun(Report report, List<Finding> failures, String whereabouts) {
  /**
   * Holds a result against the baseline.
   *
   * @param gates whether the test fails by its findings; if not, the caller only wants the data
   */
  public static TestRun of(Result result, TestBaseline baseline, TestReports files, boolean gates) {
    BaselineVerdict verdict = baseline.judge(files.configuration(), result);
    Report report = Findings.named(files.subject().name(), verdict.report());
    List<Finding> failures = report.failures(files.strict());
    if (result.error() != null && failures.isEmpty()) {
      throw new CannotCheckException(report.name() + " did not pass. " + result.error());
    }
    return new TestRun(report, failures, gates ? files.write(result, verdict) : "");
  }

  /** Throws an {@link AssertionError} that shows these findings, if there are any. */
  public void fail(List<Finding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    throw new AssertionError(
        "%s has %s %s (seed %s).\nTraits: %s\n\n%s\n%s\nTo accept what is known, run the tests once with -D%s=true."
            .formatted(
                report.name(),
                findings.size(),
                findings.size() == 1 ? "finding" : "findings",
                report.seed(),
                report.traits().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                findings.stream().map(Finding::toString).collect(Collectors.joining("\n")),
                whereabouts,
                TestProperties.UPDATE_BASELINE));
  }
}
