package dev.lockstep.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.pairing.UnmodelledProbe;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.shrink.Culprit;
import dev.lockstep.internal.shrink.Frequency;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.source.Findings;
import dev.lockstep.internal.source.ProgramText;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Runs the stored program of a finding again. */
public final class FindingReplay {
  private FindingReplay() {}

  /** What the program shows now; empty if it no longer fails. */
  public static Optional<Finding> replay(Subject subject, Claims claims, Finding stored) {
    Profile small = UnmodelledProbe.addTo(Profiler.profile(subject, claims), claims);
    List<Step> steps = ProgramText.read(requireNonNullElse(stored.program(), ""), small);
    Profile profile =
        steps.stream().anyMatch(Step::hasSeries) ? Profiler.atScale(small, claims) : small;
    Optional<Law> law = Law.find(stored.law());
    Replayer replayer =
        Frequency.ends(stored.actual())
            ? Replayer.persistent(profile)
            : law.map(known -> Replayer.of(profile, known, Replayer.MOST_STEPS))
                .orElseGet(() -> Replayer.of(profile));
    AtomicReference<Finding> again = new AtomicReference<>();
    boolean ended =
        Watchdog.run(
            Watchdog.PATIENT,
            () ->
                replayer.failures(steps).stream()
                    .filter(
                        failure ->
                            stored.level() == Level.NOTE
                                || !failure.law().isConvention()
                                || failure.law().id().equals(stored.law()))
                    .reduce((earlier, later) -> later)
                    .map(
                        failure ->
                            failure.blaming(
                                new Culprit(
                                    failure.steps().size() - 1,
                                    law.orElse(failure.law()),
                                    stored.operation(),
                                    failure.site())))
                    .map(
                        failure ->
                            new FindingWriter(profile)
                                .print(failure, stored.alsoSeenIn(), null, true))
                    .ifPresent(
                        finding ->
                            again.set(Findings.weighed(finding, stored.level(), finding.rule()))));
    return ended ? Optional.ofNullable(again.get()) : Optional.of(stored);
  }
}
