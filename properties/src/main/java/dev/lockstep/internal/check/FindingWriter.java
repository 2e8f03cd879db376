package dev.lockstep.internal.check;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.RefusalExperiment;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.search.Bug;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Frequency;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.source.ProgramSource;
import dev.lockstep.internal.source.ProgramText;
import dev.lockstep.internal.source.Reproducer;
import dev.lockstep.internal.source.Transcript;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Turns causes into findings: weighs each, and prints its program. */
public final class FindingWriter {
  private static final int MOST_STEPS_ASKED = 40;

  private final Profile profile;

  public FindingWriter(Profile profile) {
    this.profile = profile;
  }

  /** Empty if the class that the subject is to be like does the same. */
  public Optional<Finding> of(Bug bug) {
    AtomicReference<Optional<Finding>> finding = new AtomicReference<>();
    Deadline.suspend(
        () -> Watchdog.run(Watchdog.PATIENT, () -> finding.set(weigh(bug, !bug.stuck()))));
    return Objects.requireNonNullElseGet(finding.get(), () -> weigh(bug, false));
  }

  /** Only with {@code asksSubject} is any code of the subject run. */
  private Optional<Finding> weigh(Bug bug, boolean asksSubject) {
    Failure failure = bug.failure();
    List<String> also =
        bug.seenIn().stream()
            .filter(name -> !name.equals(failure.culprit().operation()))
            .sorted(Comparator.comparing(String::length))
            .toList();
    return level(bug)
        .map(
            level ->
                Findings.weighed(
                    print(failure, also, bug.frequency(), asksSubject), level, rule(bug)));
  }

  private Optional<Level> level(Bug bug) {
    Failure failure = bug.failure();
    Level level = bug.level(profile);
    Profile like = profile.like();
    if (like == null || failure.culprit().law().isContract()) {
      return Optional.of(level);
    }
    ProgramRun run = new ProgramRun(like.likeItself());
    failure.steps().forEach(run::perform);
    if (run.violations().stream().anyMatch(violation -> violation.law() == failure.law())) {
      return Optional.empty();
    }
    boolean kept = run.violations().isEmpty() && run.steps().size() == failure.steps().size();
    boolean promised =
        failure.culprit().law().isConvention()
            && failure.culprit().law() != Law.TO_STRING
            && failure.culprit().law() != Law.CASE_FOLDING
            && !(failure.culprit().law() == Law.SELF_ARGUMENT && profile.has(Trait.ACCESS_ORDER));
    return Optional.of(kept && promised ? Level.PROMISE : level);
  }

  private String rule(Bug bug) {
    Law law = bug.failure().culprit().law();
    Trait trait = law.trait();
    if (bug.inheritedFrom() != null) {
      return law.rule() + sameIn(bug.inheritedFrom());
    } else if (law == Law.INFERRED_LICENCE) {
      return law.rule() + LicenceNotes.remedy(Trait.REFUSES_ELEMENTS.id());
    }
    boolean inherited = trait != null && profile.traits().origin(trait) == Traits.Origin.INHERITED;
    return law.rule() + (inherited ? " Its JDK superclass promises this order." : "");
  }

  /** Ends the rule of a finding whose fault is in the JDK. */
  static String sameIn(String jdkClass) {
    return " The code that it inherits from "
        + jdkClass
        + " fails in the same way by itself, so this is only a note.";
  }

  /** The finding at its law's own level. */
  Finding print(
      Failure failure, List<String> also, @Nullable Frequency frequency, boolean asksSubject) {
    Transcript transcript = failure.transcript();
    // The refusals only let a reproducer allow more, which is not worth thousands of experiments.
    boolean asks = asksSubject && failure.steps().size() <= MOST_STEPS_ASKED;
    ProgramSource program =
        new ProgramSource(
            transcript, step -> asks ? RefusalExperiment.refusal(profile, step) : Optional.empty());
    return new Finding(
        failure.culprit().law().id(),
        failure.culprit().law().level(profile.traits()),
        failure.culprit().operation(),
        failure.culprit().law().rule(),
        program.setup(),
        program.steps(),
        transcript.expected().text(),
        transcript.actual() + (frequency == null ? "" : ", " + frequency),
        also,
        program.isRunnable()
            ? Reproducer.of(program, transcript, failure.culprit().law(), frequency != null)
            : null,
        ProgramText.write(failure.steps(), profile).orElse(null));
  }
}
