package dev.lockstep.internal.check;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.RefusalExperiment;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.search.Cause;
import dev.lockstep.internal.shrink.Fault;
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
final class FindingWriter {
  private static final int MOST_STEPS_ASKED = 40;

  private final Profile profile;

  FindingWriter(Profile profile) {
    this.profile = profile;
  }

  /** Empty if the class that the subject is to be like does the same. */
  Optional<Finding> of(Cause cause) {
    AtomicReference<Optional<Finding>> finding = new AtomicReference<>();
    Deadline.suspend(
        () -> Watchdog.run(Watchdog.PATIENT, () -> finding.set(weigh(cause, !cause.stuck()))));
    return Objects.requireNonNullElseGet(finding.get(), () -> weigh(cause, false));
  }

  /** Only with {@code asksSubject} is any code of the subject run. */
  private Optional<Finding> weigh(Cause cause, boolean asksSubject) {
    Fault fault = cause.fault();
    List<String> also =
        cause.seenIn().stream()
            .filter(name -> !name.equals(fault.operation()))
            .sorted(Comparator.comparing(String::length))
            .toList();
    return level(cause)
        .map(
            level ->
                Findings.weighed(
                    print(fault, also, cause.frequency(), asksSubject), level, rule(cause)));
  }

  private Optional<Level> level(Cause cause) {
    Fault fault = cause.fault();
    Level level = cause.level(profile);
    Profile like = profile.like();
    if (like == null || fault.law().isContract()) {
      return Optional.of(level);
    }
    ProgramRun run = new ProgramRun(like.likeItself());
    fault.steps().forEach(run::perform);
    if (run.violations().stream().anyMatch(violation -> violation.law() == fault.failure().law())) {
      return Optional.empty();
    }
    boolean kept = run.violations().isEmpty() && run.steps().size() == fault.steps().size();
    boolean promised =
        fault.law().isConvention()
            && fault.law() != Law.TO_STRING
            && fault.law() != Law.CASE_FOLDING
            && !(fault.law() == Law.SELF_ARGUMENT && profile.has(Trait.ACCESS_ORDER));
    return Optional.of(kept && promised ? Level.PROMISE : level);
  }

  private String rule(Cause cause) {
    Law law = cause.fault().law();
    Trait trait = law.trait();
    if (cause.inheritedFrom() != null) {
      return law.rule() + sameIn(cause.inheritedFrom());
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
      Fault fault, List<String> also, @Nullable Frequency frequency, boolean asksSubject) {
    Transcript transcript = fault.failure().transcript();
    // The refusals only let a reproducer allow more, which is not worth thousands of experiments.
    boolean asks = asksSubject && fault.steps().size() <= MOST_STEPS_ASKED;
    ProgramSource program =
        new ProgramSource(
            transcript, step -> asks ? RefusalExperiment.refusal(profile, step) : Optional.empty());
    return new Finding(
        fault.law().id(),
        fault.law().level(profile.traits()),
        fault.operation(),
        fault.law().rule(),
        program.setup(),
        program.steps(),
        transcript.expected().text(),
        transcript.actual() + (frequency == null ? "" : ", " + frequency),
        also,
        program.isRunnable()
            ? Reproducer.of(program, transcript, fault.law(), frequency != null)
            : null,
        ProgramText.write(fault.steps(), profile).orElse(null));
  }
}
