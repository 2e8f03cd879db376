package dev.lockstep;

import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.coverage.LiveInstrumenter;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.junit.TestBaseline;
import dev.lockstep.internal.junit.TestProperties;
import dev.lockstep.internal.junit.TestReports;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One check that a test has run.
 *
 * @param report with only the findings that the baseline does not accept
 * @param whereabouts says where the report files are
 */
record TestRun(Report report, List<Finding> failures, String whereabouts) {

  /**
   * Runs the check.
   *
   * @param gates whether the test fails by its findings; if not, the caller only wants the data
   */
  static TestRun of(Options options, boolean gates) {
    Settings settings = options.settings();
    TestBaseline baseline =
        Objects.requireNonNullElseGet(
            options.baseline, () -> gates ? TestBaseline.usual() : TestBaseline.NONE);
    Subject subject = options.subject();
    Claims claims = options.claims();
    LiveInstrumenter.instrument(Profiler.instantiate(subject));
    CheckResult result = Check.run(subject, claims, settings, Progress.NONE);

    String configuration = options.configuration(subject, claims);
    BaselineVerdict verdict = baseline.judge(configuration, result);
    Report report = Findings.named(subject.name(), verdict.report());
    List<Finding> failures = report.failures(options.strict);
    if (result.doubt() != null && failures.isEmpty()) {
      throw new CannotCheckException(report.name() + " did not pass. " + result.doubt());
    }
    TestReports files = new TestReports(configuration, subject, options.words(), options.strict);
    return new TestRun(report, failures, gates ? files.write(result, verdict) : "");
  }

  /** Throws an {@link AssertionError} that shows these findings, if there are any. */
  void fail(List<Finding> findings) {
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
