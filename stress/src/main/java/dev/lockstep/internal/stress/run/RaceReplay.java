package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Races the scenario of a stored finding again, with the engine that found it. */
public final class RaceReplay {
  private static final Budget BUDGET = Budget.time(Duration.ofSeconds(15));

  private RaceReplay() {}

  public static boolean isRace(Finding stored) {
    return stored.program() != null && ScenarioText.isOne(stored.program());
  }

  /** Empty if it no longer fails. Throws {@link CannotCheckException} if that is not certain. */
  public static Optional<Finding> replay(
      Finding stored, Profile profile, RaceSubject subject, List<String> jvmArgs) {
    RaceEngine engine =
        stored.actual().endsWith(RaceFailure.SAMPLED) ? RaceEngine.JCSTRESS : RaceEngine.LINCHECK;
    if (!Scenarios.isJudged(profile)) {
      throw new CannotCheckException(
          "It is no longer known to be thread-safe. Run lockstep stress with --trait thread-safe.");
    }
    try (TemporaryFolder folder = new TemporaryFolder()) {
      StressReport seen =
          new Stress(subject, jvmArgs, 0, BUDGET, Set.of(engine), folder.path(), Progress.NONE)
              .run(profile, stored.program());
      if (seen.report().findings().isEmpty() && !seen.doubts().isEmpty()) {
        throw new CannotCheckException(String.join(" ", seen.doubts()));
      }
      // One scenario cannot tell which of its calls is to blame, so the stored name stands.
      return seen.report().findings().stream()
          .findFirst()
          .map(now -> now.law().equals(stored.law()) ? named(stored.operation(), now) : now);
    }
  }

  private static Finding named(String operation, Finding finding) {
    return new Finding(
        finding.law(),
        finding.level(),
        operation,
        finding.rule(),
        finding.setup(),
        finding.steps(),
        finding.expected(),
        finding.actual(),
        finding.alsoSeenIn(),
        finding.reproducer(),
        finding.program());
  }
}
