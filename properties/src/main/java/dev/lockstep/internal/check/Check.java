package dev.lockstep.internal.check;

import dev.lockstep.internal.cost.CostLaws;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.interpreter.ProgramRun;
import dev.lockstep.internal.interpreter.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Cause;
import dev.lockstep.internal.search.Search;
import dev.lockstep.internal.shrink.Fault;
import dev.lockstep.internal.source.ProgramText;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.testlib.TestlibResult;
import dev.lockstep.internal.testlib.TestlibSuite;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** One whole check: probing, the search, the cost laws and guava-testlib's second opinion. */
public final class Check {
  /** Every program is held to these, whichever operations it has. */
  private static final Set<Law> EVERYWHERE =
      EnumSet.of(
          Law.TERMINATES,
          Law.SPARES_THE_JVM,
          Law.READS_CHANGE_NOTHING,
          Law.REFUSAL_CHANGES_NOTHING,
          Law.OPTIONAL_OPERATION,
          Law.CONSISTENT_REFUSAL);

  /** These apply only where their own probes can run, whatever the traits. */
  private static final Set<Law> COSTS =
      EnumSet.of(
          Law.CONSTANT_LOOKUP, Law.LOGARITHMIC_LOOKUP, Law.LOGARITHMIC_COLLISIONS, Law.RETENTION);

  private static final Duration ANNOUNCING_A_HANG = Duration.ofMillis(600);

  private Check() {}

  /** Throws {@link CannotCheckException} if nothing could be checked. */
  public static Report run(Subject subject, Claims claims, Settings settings, Progress progress) {
    Profile profile = Profiler.profile(subject, claims);
    FindingWriter printer = new FindingWriter(profile);
    Search search =
        new Search(
            profile,
            settings.seed(),
            settings.threads(),
            settings.shrink(),
            fault -> announce(printer, fault, progress));
    List<String> remarks = new ArrayList<>();
    spend(search, settings.budget(), progress)
        .ifPresent(obstacle -> remarks.add("The search ended early: " + obstacle + "."));
    List<Finding> findings = new ArrayList<>();
    // The search was impatient with hangs, so a call that is merely slow is weeded out here.
    search.causes().forEach(cause -> printer.of(cause, Watchdog.PATIENT).ifPresent(findings::add));
    if (findings.stream().noneMatch(finding -> finding.level().fails(false))
        && search.obstacle().isPresent()) {
      throw new CannotCheckException(
          "Could not finish checking "
              + subject.name()
              + ": "
              + search.obstacle().get()
              + ". See that its factory gives a new, working instance every time.");
    }
    if (search.unconfirmed() > 0) {
      remarks.add(
          search.unconfirmed()
              + " failures did not come again on replay and are left out. Does the subject depend on time, chance or static state?");
    }
    Set<String> laws = new LinkedHashSet<>();
    Stream.of(Law.values())
        .filter(law -> applied(law, search, profile))
        .forEach(law -> laws.add(law.id()));
    Report.SecondOpinion opinion = new Report.SecondOpinion(0, 0, 0);
    if (search.causes().stream().anyMatch(Cause::stuck)) {
      remarks.add(
          "The cost laws and guava-testlib were left out, as a call that never returns could not be stopped.");
    } else {
      findings.addAll(
          CostLaws.check(profile).stream()
              .filter(cost -> !isKnownBroken(cost.operation(), search.causes()))
              .toList());
      if (settings.secondOpinion()) {
        TestlibResult result = TestlibSuite.run(profile);
        opinion = result.counts();
        findings.addAll(result.beyond(findings));
        laws.add(TestlibSuite.LAW);
      }
    }
    for (Law law : Law.values()) {
      if (law.trait() != null && claims.denied().contains(law.trait())) {
        findings.removeIf(finding -> finding.law().equals(law.id()));
        laws.remove(law.id());
      }
    }
    findings.sort(Comparator.comparing(Finding::level).thenComparing(Finding::id));
    findings.forEach(finding -> laws.add(finding.law()));
    progress.advanced(1);
    return new Report(
        subject.name(),
        profile.checkedAs().getSimpleName(),
        names(profile.keys()),
        profile.kind() == Kind.MAP ? names(profile.values()) : List.of(),
        profile.traits().describe(),
        settings.seed(),
        search.steps(),
        List.copyOf(laws),
        findings,
        opinion,
        remarks);
  }

  /** What a call costs or retains is no news while it does not do its job. */
  private static boolean isKnownBroken(String operation, List<Cause> causes) {
    return causes.stream()
        .anyMatch(
            cause ->
                cause.fault().law().isContract()
                    && (cause.fault().operation().equals(operation)
                        || cause.seenIn().contains(operation)));
  }

  private static Optional<String> spend(Search search, Budget budget, Progress progress) {
    long start = System.nanoTime();
    Duration time = budget.time();
    double spent = 0;
    while (spent < 1 && search.obstacle().isEmpty()) {
      search.advance(budget.steps());
      spent =
          time == null
              ? (double) search.spent() / budget.steps()
              : (double) (System.nanoTime() - start) / time.toNanos();
      progress.advanced(Math.min(spent, 0.99));
    }
    return search.obstacle();
  }

  private static void announce(FindingWriter printer, Fault fault, Progress progress) {
    if (progress != Progress.NONE) {
      printer
          .of(
              new Cause(fault, Set.of(), false),
              fault.failure().isTimeOut() ? ANNOUNCING_A_HANG : Watchdog.PATIENT)
          .ifPresent(progress::found);
    }
  }

  private static boolean applied(Law law, Search search, Profile profile) {
    Trait trait = law.trait();
    return search.laws().contains(law)
        || EVERYWHERE.contains(law)
        || CostLaws.applicable(profile).contains(law)
        || (trait != null && profile.has(trait) && !COSTS.contains(law));
  }

  private static List<String> names(List<ElementType> types) {
    return types.stream().map(ElementType::name).toList();
  }

  /** Runs a finding's stored program again. Empty if it no longer fails. */
  public static Optional<Finding> replay(Subject subject, Claims claims, Finding stored) {
    Profile profile = Profiler.profile(subject, claims);
    List<Step> steps = ProgramText.read(Objects.requireNonNullElse(stored.program(), ""), profile);
    AtomicReference<Finding> again = new AtomicReference<>();
    boolean ended =
        Watchdog.run(
            Watchdog.PATIENT,
            () -> {
              ProgramRun run = new ProgramRun(profile, true);
              steps.forEach(run::perform);
              run.violations().stream()
                  .filter(
                      violation ->
                          stored.level() == Level.NOTE
                              || !violation.law().isConvention()
                              || violation.law().id().equals(stored.law()))
                  .reduce((earlier, later) -> later)
                  .map(
                      violation ->
                          FindingWriter.finding(
                              run,
                              violation,
                              lawOf(stored, violation),
                              stored.level(),
                              stored.operation(),
                              stored.alsoSeenIn()))
                  .ifPresent(again::set);
            });
    return ended ? Optional.ofNullable(again.get()) : Optional.of(stored);
  }

  private static Law lawOf(Finding stored, Violation violation) {
    return Stream.of(Law.values())
        .filter(law -> law.id().equals(stored.law()))
        .findAny()
        .orElse(violation.law());
  }
}
