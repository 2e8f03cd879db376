package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.plan.GroupTurns;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.Screening;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioGroup;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Spends a budget of work on the scenarios of one subject. The same order gives the same result.
 */
final class Exploration {
  private static final long SHALLOW_WORK = 200_000;
  private static final long DEEP_WORK = 2_500;
  private static final ModelChecker.Allowance FOR_A_REPLAY =
      new ModelChecker.Allowance(4_000_000, 2_000_000);

  /** A larger budget than this also explores each scenario further. */
  private static final long USUAL_BUDGET = 20_000_000;

  private static final int MOST_BROKEN = 3;
  private static final int MOST_FOREIGN_THREADS = 200;

  private final RaceOrder order;
  private final Scenarios.Part part;
  private final long budget;
  private final RaceJudge judge;
  private final Profile profile;
  private final Screening screening;
  private final ModelChecker checker;
  private final LincheckAgent agent;
  private final ForeignThreads foreignThreads;
  private final ExplorationLog log;

  Exploration(
      RaceOrder order,
      Scenarios.Part part,
      long budget,
      Profile profile,
      LincheckAgent agent,
      ForeignThreads foreignThreads) {
    this.order = order;
    this.part = part;
    this.budget = budget;
    this.judge = new RaceJudge(profile);
    this.profile = profile;
    this.screening = new Screening(judge);
    this.checker = new ModelChecker(agent, foreignThreads);
    this.agent = agent;
    this.foreignThreads = foreignThreads;
    this.log = new ExplorationLog(profile);
  }

  /**
   * Tells the listener after each scenario how much of the budget is spent, and what has failed.
   */
  ExplorationSummary run(BiConsumer<Double, List<RaceFailure>> listener) {
    Scenarios generated = new Scenarios(profile, order.resizeSizes(), order.seed(), part);
    List<Iterator<Scenario>> essential = order.essential(generated, profile);
    long shallow =
        Math.min(
            SHALLOW_WORK, Math.max(SHALLOW_WORK / 10, budget / 2 / Math.max(1, essential.size())));
    List<String> doubts = new ArrayList<>();
    boolean proven = false;
    for (Iterator<Scenario> list : essential) {
      ScenarioVerifier verifier = screening.next(list, Exploration::isWorthExploring).orElse(null);
      if (verifier != null && !proven && !checker.seesInside(verifier)) {
        return ExplorationSummary.none(
            List.of(),
            "Lincheck does not see inside this class, so it has explored nothing. Use --engine jcstress.");
      } else if (verifier != null && !mayGoOn()) {
        doubts.add("Lincheck did not get to every operation. Raise --budget.");
        break;
      } else if (verifier != null) {
        // The first scenario is of the plainest write, and is worth the most.
        explore(
            verifier,
            order.stored() != null
                ? FOR_A_REPLAY
                : allowance(shallow, proven && Scenarios.isJudged(profile) ? 1 : 20));
        proven = true;
        listener.accept(spent(), log.failures());
      }
    }
    GroupTurns turns = new GroupTurns(proven ? order.groups(generated) : List.of());
    while (mayGoOn() && turns.next().isPresent()) {
      ScenarioGroup group = turns.next().orElseThrow();
      long before = checker.work();
      screening
          .next(group.scenarios(), Exploration::isWorthExploring)
          .ifPresentOrElse(
              verifier -> explore(verifier, allowance(SHALLOW_WORK, group.depth())),
              () -> turns.finish(group));
      turns.charge(group, checker.work() - before);
      listener.accept(spent(), log.failures());
    }
    if (checker.hasTwoClocks()) {
      return ExplorationSummary.none(
          List.of(),
          "Lincheck cannot judge a class that reads the clock and has threads of its own. Use --engine jcstress.");
    }
    doubts.addAll(0, proven ? blindSpots() : List.of());
    doubts.addAll(screening.doubts());
    return log.summary(checker.interleavings(), screening.remarks(), doubts);
  }

  /** Rewriting the JDK's streams takes seconds, and Lincheck turns super.hashCode() into a loop. */
  private static boolean isWorthExploring(Scenario scenario) {
    return !scenario.has(
        call ->
            call.operation().name().startsWith("stream")
                || call.operation().law() == Law.HASH_CODE);
  }

  private List<String> blindSpots() {
    List<String> unseen = agent.uninstrumented(profile.type());
    if (foreignThreads.count() >= MOST_FOREIGN_THREADS) {
      return List.of(
          "Lincheck stopped, as each instance leaves a thread behind. Make the class AutoCloseable.");
    } else if (log.count(ModelChecker.Obstacle.BROKEN) >= MOST_BROKEN) {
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
        && log.count(ModelChecker.Obstacle.BROKEN) < MOST_BROKEN
        && foreignThreads.count() < MOST_FOREIGN_THREADS;
  }

  private double spent() {
    return Math.min(1, (double) checker.work() / budget);
  }

  private ModelChecker.Allowance allowance(long shallow, int depth) {
    long scale = Math.max(1, budget / USUAL_BUDGET);
    return new ModelChecker.Allowance(shallow * scale, DEEP_WORK * depth * scale);
  }

  private void explore(ScenarioVerifier verifier, ModelChecker.Allowance allowance) {
    if (!Scenarios.isJudged(profile)) {
      observe(verifier, allowance);
      return;
    }
    ModelChecker.Finish finish =
        checker.explore(verifier, allowance, (verdict, seen) -> breaks(verdict));
    log.explored(verifier.scenario(), finish.obstacle());
    ModelChecker.Sighting first = finish.sighting();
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

  private void note(ModelChecker.@Nullable Sighting sighting, ModelChecker.Allowance allowance) {
    if (sighting == null
        || checker.hasTwoClocks()
        || !screening.agreesInAllOrders(sighting.verifier())) {
      return;
    } else if (log.isNews(sighting)) {
      log.failed(new ScenarioShrinker(checker, judge).shrink(sighting, allowance));
    } else if (sighting.verifier().scenario().calls().size() == 2) {
      // It is known, but which pairs of calls fail tells which call is to blame.
      log.failed(sighting);
    }
  }

  private void observe(ScenarioVerifier verifier, ModelChecker.Allowance allowance) {
    Map<SampleOutcome, Long> counts = new HashMap<>();
    ModelChecker.Finish finish =
        checker.explore(
            verifier,
            allowance,
            (verdict, seen) -> {
              counts.merge(
                  new SampleOutcome(0, true, verdict, verifier.describe(seen), ""), 1L, Long::sum);
              return false;
            });
    if (finish.sighting() != null) {
      counts.put(new SampleOutcome(0, true, RaceVerdict.HANG, "a call did not return", ""), 1L);
    }
    log.explored(verifier.scenario(), finish.obstacle());
    log.observed(verifier.scenario(), new OutcomeCounts(counts));
  }
}
