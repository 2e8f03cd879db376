package dev.lockstep.internal.check;

import dev.lockstep.internal.cost.CostLaws;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.document.Reach;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guide.Blindness;
import dev.lockstep.internal.guide.Guidance;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.pairing.UnmodelledProbe;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Bug;
import dev.lockstep.internal.search.Search;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.testlib.TestlibSuite;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.unmodelled.MethodInventory;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One whole check: probing, the search, the cost laws and guava-testlib's second opinion. */
public final class Check {
  /** Every program is held to these, whichever operations it has. */
  private static final Set<Law> EVERYWHERE =
      EnumSet.of(
          Law.TERMINATES,
          Law.SPARES_THE_JVM,
          Law.READS_CHANGE_NOTHING,
          Law.REFUSAL_CHANGES_NOTHING,
          Law.ARGUMENT_UNCHANGED,
          Law.OPTIONAL_OPERATION,
          Law.CONSISTENT_REFUSAL,
          Law.INFERRED_LICENCE);

  private final Claims claims;
  private final Settings settings;
  private final Progress progress;
  private final Schedule schedule;
  private Profile profile;
  private Search search;
  private @Nullable ExtraChecks extras;
  private boolean waitedForEviction;

  private Check(Subject subject, Claims claims, Settings settings, Progress progress) {
    this.claims = claims;
    this.settings = settings;
    this.progress = progress;
    this.schedule = new Schedule(settings.budget());
    this.profile =
        Deadline.within(schedule.forProbes(), () -> probe(subject))
            .orElseThrow(
                () ->
                    new CannotCheckException(
                        subject.name()
                            + " is too slow to be probed within the budget. Give a longer one."));
    this.search = newSearch();
  }

  /** Throws {@link CannotCheckException} if nothing could be checked. */
  public static CheckResult run(
      Subject subject, Claims claims, Settings settings, Progress progress) {

    Check check = new Check(subject, claims, settings, progress);
    check.gatherLeastEvidence();
    if (!check.schedule.isTimed()) {
      // The result must not depend on the threads, so this point in the search does not either.
      check.searchUntil(Schedule.BEFORE_PREPARING);
      if (check.wantsTestlib() && check.search.doubt().isEmpty() && !check.search.isStuck()) {
        check.extras().prepareTestlib(settings.threads());
      }
    }
    check.searchUntil(check.schedule.isTimed() ? Schedule.BEFORE_SECOND_OPINION : 1);
    ExtraChecks extras = check.extras();
    if (check.search.isStuck()) {
      extras.leaveOut();
    } else if (check.search.doubt().isEmpty()) {
      // A factory that fails at times would fail these tests at random, and the run is no pass
      // anyway.
      check.inPhase(() -> extras.take(check.wantsTestlib()));
    }
    check.searchUntil(1);
    return Deadline.within(check.schedule.forAPhase(), () -> check.conclude(extras)).orElseThrow();
  }

  private boolean wantsTestlib() {
    return settings.secondOpinion() && claims.holdsTo(TestlibSuite.LAW);
  }

  private ExtraChecks extras() {
    if (extras == null) {
      extras = new ExtraChecks(profile, claims);
    }
    return extras;
  }

  private Profile probe(Subject subject) {
    Profile small = UnmodelledProbe.addTo(Profiler.profile(subject, claims), claims);
    return settings.budget().allowsLongPrograms()
        ? Deadline.within(Deadline.share(0.5), () -> Profiler.atScale(small, claims)).orElse(small)
        : small;
  }

  private Search newSearch() {
    return new Search(
        profile,
        settings.seed(),
        settings.threads(),
        settings.shrink(),
        settings.guided(),
        this::announce);
  }

  private void announce(Bug bug) {
    if (progress != Progress.NONE && claims.holdsTo(bug.failure().culprit().law().id())) {
      new FindingWriter(profile).of(bug).ifPresent(progress::found);
    }
  }

  /** Probing may have taken all of a short time, and then the search still gets its least. */
  private void gatherLeastEvidence() {
    if (schedule.isTimed()) {
      inPhase(() -> advance(Deadline.share(0.75)));
    }
  }

  private void searchUntil(double share) {
    while (schedule.used(search.spent()) < share
        && search.obstacle().isEmpty()
        && !settings.budget().endsAt(search.spent(), search.spentAtLastNews())) {
      inPhase(() -> advance(schedule.until(share)));
    }
  }

  private void advance(@Nullable Duration time) {
    search.advance(schedule.steps(), time);
    progress.advanced(Math.min(schedule.used(search.spent()), 0.99));
    if (search.sawIntermittent() && !waitedForEviction) {
      waitedForEviction = true;
      Profiler.withLateEviction(profile, claims)
          .ifPresent(
              evicting -> {
                profile = evicting;
                extras = null;
                search = newSearch();
              });
    }
  }

  private void inPhase(Runnable work) {
    Deadline.run(schedule.forAPhase(), work);
  }

  private CheckResult conclude(ExtraChecks extras) {
    List<Bug> bugs = search.bugs(law -> claims.holdsTo(law.id()));
    List<Finding> findings = new ArrayList<>();
    Map<String, Set<String>> otherIds = new HashMap<>();
    FindingWriter writer = new FindingWriter(profile);
    for (Bug bug : bugs) {
      writer.of(bug).ifPresent(findings::add);
      otherIds.put(bug.failure().id(), bug.otherIds());
    }
    // What a law that is switched off would report must not come back as a failed test.
    search
        .bugs(law -> !claims.holdsTo(law.id()))
        .forEach(bug -> writer.of(bug).ifPresent(findings::add));
    findings.addAll(extras.beyond(bugs, findings));
    findings.addAll(LicenceNotes.of(profile));
    findings.removeIf(finding -> !claims.holdsTo(finding.law()));
    findings.sort(Comparator.comparing(Finding::level).thenComparing(Finding::id));
    Optional<String> obstacle = Evidence.obstacle(profile, search);
    if (obstacle.isPresent()
        && findings.stream().noneMatch(finding -> finding.level().fails(false))) {
      throw new CannotCheckException(obstacle.get());
    }
    progress.advanced(1);
    Report report =
        new Report(
            profile.subject().name(),
            profile.checkedAs().getSimpleName(),
            names(profile.keys()),
            profile.family().hasValues() ? names(profile.values()) : List.of(),
            profile.traits().describe(),
            settings.seed(),
            search.steps(),
            appliedLaws(extras, findings),
            findings,
            extras.counts(),
            remarks(extras));
    // A baseline may accept the findings, and then the evidence must do for a pass.
    Optional<String> doubt =
        Evidence.shortfall(search).or(() -> obstacle.filter(why -> search.largestSize() == 0));
    return new CheckResult(report, reach(), otherIds, doubt.orElse(null));
  }

  private Reach reach() {
    Guidance guidance = search.guidance();
    Optional<Blindness> blindness = guidance.blindness();
    MethodInventory methods = new MethodInventory(profile);
    return new Reach(
        search.largestSize(),
        guidance.coverage(),
        blindness.isPresent() ? 0 : guidance.corpusSize(),
        blindness.map(Blindness::reason).orElse(null),
        methods.listing(search.called()),
        methods.counts(search.called()));
  }

  private List<String> remarks(ExtraChecks extras) {
    List<String> remarks = new ArrayList<>();
    search
        .obstacle()
        .ifPresent(obstacle -> remarks.add("The search ended early: " + obstacle.cause() + "."));
    if (search.sawSlowCall()) {
      remarks.add(
          "A call was stopped for taking long, and returned when its program was run again.");
    }
    if (profile.probedSize() < Integer.MAX_VALUE) {
      remarks.add(
          "The time allowed no look for a bound above "
              + profile.probedSize()
              + " elements, so programs stayed that small.");
    }
    if (profile.has(Profile.Habit.COST_FOLLOWS_MAGNITUDE)) {
      remarks.add(
          "Its memory or time grows with its greatest element, so numbers were kept small.");
    }
    search
        .tooSlowAtScale()
        .ifPresent(
            call ->
                remarks.add(
                    "With thousands of elements, a call of "
                        + call
                        + " was stopped for its time or memory. It may be only costly, so it is no finding."));
    search
        .guidance()
        .blindness()
        .filter(why -> why == Blindness.NOT_INSTRUMENTED && !Proxy.isProxyClass(profile.type()))
        .ifPresent(why -> remarks.add("The search was blind, as " + why.reason() + "."));
    remarks.addAll(extras.remarks());
    return remarks;
  }

  private List<String> appliedLaws(ExtraChecks extras, List<Finding> findings) {
    Set<String> ids = new LinkedHashSet<>();
    for (Law law : Law.values()) {
      Trait trait = law.trait();
      if (search.laws().contains(law)
          || EVERYWHERE.contains(law)
          || extras.costLaws().contains(law)
          || (law == Law.PERSISTENCE && profile.isPersistent())
          || (law == Law.NEEDLESS_REFUSAL && profile.like() != null)
          || (trait != null && profile.has(trait) && !CostLaws.ALL.contains(law))) {
        ids.add(law.id());
      }
    }
    if (extras.ranTestlib()) {
      ids.add(TestlibSuite.LAW);
    }
    findings.forEach(finding -> ids.add(finding.law()));
    return ids.stream().filter(claims::holdsTo).toList();
  }

  private static List<String> names(List<ElementType> types) {
    return types.stream().map(ElementType::name).toList();
  }
}
