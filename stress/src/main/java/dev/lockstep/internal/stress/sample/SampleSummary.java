package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns jcstress's counts into its result. */
final class SampleSummary {
  /** With fewer overlapped samples than this, a scenario that shows no damage proves nothing. */
  static final long ENOUGH = 500;

  private static final int MOST_FAILING_RACES = 6;

  private final SamplePlan plan;
  private final Profile profile;
  private final OutcomeCounts counts;
  private final Map<Integer, OutcomeCounts> byScenario;

  SampleSummary(SamplePlan plan, OutcomeCounts counts) {
    this.plan = plan;
    this.profile = plan.profile();
    this.counts = counts;
    this.byScenario = counts.by(SampleOutcome::scenario);
  }

  /** If the run gave no doubts, it looks for some in the counts. */
  EngineResult result(List<String> doubts) {
    boolean judged = Scenarios.isJudged(profile);
    List<RaceFailure> failures = new ArrayList<>();
    List<RaceEntry> races = new ArrayList<>();
    Set<RaceLaw> laws = new HashSet<>();
    for (int index = 0; index < plan.chosen().size(); index++) {
      List<RaceFailure> own = judged ? failuresOf(index) : List.of();
      failures.addAll(own);
      laws.addAll(RaceLaw.atStakeIn(plan.scenario(index), profile));
      if (!judged || (!own.isEmpty() && races.size() < MOST_FAILING_RACES)) {
        races.add(of(index).race(plan.scenario(index).name(), plan.listing(index)));
      }
    }
    if (judged) {
      races.add(counts.race("all " + plan.chosen().size() + " scenarios of jcstress", List.of()));
    }

    List<String> remarks = new ArrayList<>(plan.screening().remarks());
    if (counts.has(Damage.HANG)) {
      remarks.add("jcstress did not go on with a scenario that hung.");
    }
    return new EngineResult(
        counts.samples(), failures, races, laws, remarks, doubts.isEmpty() ? doubts() : doubts);
  }

  private List<RaceFailure> failuresOf(int index) {
    OutcomeCounts all = of(index);
    List<RaceFailure> failures = new ArrayList<>();
    for (RaceLaw law : RaceLaw.values()) {
      OutcomeCounts broken =
          all.where(each -> each.verdict().law() == law && each.verdict().breaksLaw());
      if (broken.samples() > 0) {
        SampleOutcome seen = broken.commonest();
        long count = broken.where(each -> each.verdict().equals(seen.verdict())).samples();
        failures.add(
            RaceFailure.sampled(plan.text(index), seen, count, all.overlapped().samples()));
      }
    }
    return failures;
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>(plan.screening().doubts());
    long thin =
        plan.indexes()
            .mapToObj(this::of)
            .filter(each -> each.overlapped().samples() < ENOUGH && !each.has(Damage.HANG))
            .count();
    if (thin > 0) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "Too few samples: in %d of %d scenarios the threads met fewer than %d times. Free two cores, or raise --budget.",
              thin,
              plan.chosen().size(),
              ENOUGH));
    }
    if (Scenarios.isJudged(profile) && counts.has(Damage.OUT_OF_MEMORY)) {
      doubts.add("A fork ran out of memory. Add --jvm-arg=-Xmx2g.");
    }
    return doubts;
  }

  private OutcomeCounts of(int index) {
    return byScenario.getOrDefault(index, new OutcomeCounts());
  }
}
