package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Profile;
import fixture.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Races without luck: one thread's calls run inside the other's, where a subject says so. */
public final class ScriptedRace {
  private ScriptedRace() {}

  /** Races about so many scenarios, and one for each operation at least. */
  public static EngineResult of(Profile profile, int scenarios) {
    SamplePlan plan = plan(profile, scenarios);
    return new SampleSummary(plan, new OutcomeCounts(counts(plan))).result(List.of());
  }

  static SamplePlan plan(Profile profile, int scenarios) {
    SamplePlan plan = SamplePlan.of(new RaceOrder(null, 1, List.of(), null), profile, scenarios);
    // One thread cannot wait for itself.
    plan.chosen().removeIf(verifier -> verifier.scenario().waits());
    return plan;
  }

  static Map<SampleOutcome, Long> counts(SamplePlan plan) {
    Map<SampleOutcome, Long> counts = new HashMap<>();
    for (int index = 0; index < plan.chosen().size(); index++) {
      ScenarioVerifier verifier = plan.chosen().get(index);
      for (int leader = 0; leader < 2; leader++) {
        Observation seen = race(verifier, leader);
        RaceVerdict verdict = verifier.verdict(seen);
        counts.merge(
            new SampleOutcome(
                index, true, verdict, verifier.describe(seen), seen.signature(verdict)),
            SampleSummary.ENOUGH,
            Long::sum);
      }
    }
    return counts;
  }

  private static Observation race(ScenarioVerifier verifier, int leader) {
    Scenario scenario = verifier.scenario();
    Object instance = verifier.parts().setUp();
    Object[] results = new Object[scenario.calls().size()];
    IntFunction<Runnable> thread =
        number ->
            () ->
                IntStream.range(scenario.firstCallOf(number), scenario.firstCallOf(number + 1))
                    .forEach(call -> results[call] = scenario.calls().get(call).make(instance));
    Window.race(thread.apply(leader), thread.apply(1 - leader));
    return verifier.parts().settled(verifier.parts().read(instance, results));
  }
}
