package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.stress.explore.ModelChecker.Allowance;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.RaceSchedule;
import dev.lockstep.internal.stress.plan.Screening;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Level;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spends a budget of work on the scenarios of one subject. The same order gives the same result.
 */
final class Exploration {
  private static final long SHALLOW_WORK = 200_000;
  private static final long DEEP_WORK = 2_500;
  private static final Allowance FOR_A_REPLAY = new Allowance(4_000_000, 2_000_000);

  /** A larger budget than this also explores each scenario further. */
  private static final long USUAL_BUDGET = 20_000_000;

  private static final int MOST_BROKEN = 3;
  private static final int MOST_FOREIGN_THREADS = 200;

  private final RaceOrder order;
  private final Scenarios.Part part;
  private final long budget;

  private final Profile profile;
  private final Screening screening;
  private final ModelChecker checker;
  private final LincheckAgent agent;
  private final ForeignThreads foreignThreads;
  private final Set<String> suspects = new HashSet<>();
  private final ExplorationLog log;

  Exploration(
      ExplorerMain.Assignment assignment,
      Profile profile,
      LincheckAgent agent,
      ForeignThreads foreignThreads,
      ExplorationLog log) {
    this.order = assignment.order();
    this.part = assignment.part();
    this.budget = assignment.budget();
    this.profile = profile;
    this.screening = new Screening(profile);
    this.checker = new ModelChecker(agent, foreignThreads);
    this.agent = agent;
    this.foreignThreads = foreignThreads;
    this.log = log;
  }

  /** Gives the log once it is over. The listener is told whenever the log has grown. */
  ExplorationLog run(Runnable listener) {
    RaceSchedule schedule = new RaceSchedule(order, part, screening, Exploration::isWorthExploring);
    long share = budget / 2 / Math.max(1, schedule.essentials());
    long shallow = Math.min(SHALLOW_WORK, Math.max(SHALLOW_WORK / 10, share));
    ScenarioVerifier first = schedule.next();
    if (first != null && !checker.seesInside(first)) {
      return log.brokenOff(
          "Lincheck does not see inside this class, so it has explored nothing. Use --engine jcstress.");
    }
    ScenarioVerifier verifier = first;
    for (int number = 1; verifier != null && mayGoOn(); number++) {
      long before = checker.work();
      Scenarios.Group group = schedule.group();
      if (group != null) {
        explore(verifier, allowance(SHALLOW_WORK, group.depth()));
      } else {
        // The first scenario is of the plainest write, and is worth the most.
        int depth = number > 1 && Scenarios.isJudged(profile) ? 1 : 20;
        explore(verifier, order.stored() != null ? FOR_A_REPLAY : allowance(shallow, depth));
      }
      schedule.charge(checker.work() - before);
      log.fraction = Math.min(1, (double) checker.work() / budget);
      log.interleavings = checker.interleavings();
      listener.run();
      verifier = schedule.next();
    }
    if (checker.hasTwoClocks()) {
      return new ExplorationLog()
          .brokenOff(
              "Lincheck cannot judge a class that reads the clock and has threads of its own. Use --engine jcstress.");
    }
    log.doubts.addAll(first == null ? List.of() : blindSpots());
    if (verifier != null && schedule.group() == null) {
      log.doubts.add("Lincheck did not get to every operation. Raise --budget.");
    }
    log.doubts.addAll(screening.doubts());
    log.remarks.addAll(screening.remarks());
    log.over = true;
    return log;
  }

  /** Rewriting the JDK's streams takes seconds, and Lincheck turns super.hashCode() into a loop. */
  private static boolean isWorthExploring(Scenario scenario) {
    return !scenario.has(
        call -> call.operation().name().startsWith("stream") || call.law() == Law.HASH_CODE);
  }

  private List<String> blindSpots() {
    List<String> unseen = agent.uninstrumented(profile.type());
    if (foreignThreads.count() >= MOST_FOREIGN_THREADS) {
      return List.of(
          "Lincheck stopped, as each instance leaves a thread behind. Make the class AutoCloseable.");
    } else if (log.count(RaceObstacle.BROKEN) >= MOST_BROKEN) {
      return List.of("Lincheck cannot run this class. Use --engine jcstress.");
    }
    return unseen.isEmpty()
        ? List.of()
        : List.of(
            "Lincheck did not instrument "
                + unseen.get(0)
                + ", so it may have missed races there. Use --engine jcstress.");
  }

  private boolean mayGoOn() {
    return checker.work() < budget
        && !checker.hasTwoClocks()
        && log.count(RaceObstacle.BROKEN) < MOST_BROKEN
        && foreignThreads.count() < MOST_FOREIGN_THREADS;
  }

  private Allowance allowance(long shallow, int depth) {
    long scale = Math.max(1, budget / USUAL_BUDGET);
    return new Allowance(shallow * scale, DEEP_WORK * depth * scale);
  }

  private void explore(ScenarioVerifier verifier, Allowance allowance) {
    if (!Scenarios.isJudged(profile)) {
      observe(verifier, allowance);
      return;
    }
    ModelChecker.Finish finish =
        checker.explore(verifier, allowance, (verdict, seen) -> breaks(verdict));
    log.explored(verifier, finish.obstacle());
    RaceSighting first = finish.sighting();
    note(first, allowance);
    if (first != null
        && first.verdict().law().level(profile) == Level.NOTE
        && RaceLaw.ATOMICITY.level(profile) != Level.NOTE
        && first.seen() != null) {
      // A note must not hide what another interleaving of the same calls does.
      note(
          checker
              .explore(
                  verifier,
                  allowance,
                  (verdict, seen) -> breaks(verdict) && verdict.law().level(profile) != Level.NOTE)
              .sighting(),
          allowance);
    }
  }

  private boolean breaks(RaceVerdict verdict) {
    return verdict.breaksLaw()
        && !order.subject().request().claims().lawsOff().contains(verdict.law().id());
  }

  private void note(@Nullable RaceSighting sighting, Allowance allowance) {
    if (sighting == null
        || checker.hasTwoClocks()
        || !screening.agreesInAllOrders(sighting.verifier())) {
      return;
    } else if (suspects.add(sighting.suspect())) {
      RaceSighting smallest = new ScenarioShrinker(checker, profile).shrink(sighting, allowance);
      suspects.add(smallest.suspect());
      log.failures.add(smallest.failure());
    } else if (sighting.scenario().calls().size() == 2) {
      // It is known, but which pairs of calls fail tells which call is to blame.
      log.failures.add(sighting.failure());
    }
  }

  private void observe(ScenarioVerifier verifier, Allowance allowance) {
    OutcomeCounts counts = new OutcomeCounts();
    ModelChecker.Finish finish =
        checker.explore(
            verifier,
            allowance,
            (verdict, seen) -> {
              counts.add(new SampleOutcome(0, true, verdict, verifier.describe(seen), ""), 1);
              return false;
            });
    if (finish.sighting() != null) {
      counts.add(new SampleOutcome(0, true, RaceVerdict.HANG, "a call did not return", ""), 1L);
    }
    log.explored(verifier, finish.obstacle());
    List<String> listing = new ScenarioListing(verifier.scenario(), profile.family()).lines();
    log.observed.add(new ExplorationLog.Observed(verifier.scenario().name(), listing, counts));
  }
}
