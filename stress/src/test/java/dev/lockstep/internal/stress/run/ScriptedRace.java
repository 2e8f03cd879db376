package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.stress.fork.SampleOutcome;
import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.subject.Profile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Races without luck: one thread's calls run inside the other's, where a subject says so. */
final class ScriptedRace {
  private static Runnable waiting;
  private static boolean inside;

  private ScriptedRace() {}

  /** The point at which a planted class lets the other thread run. */
  static void window() {
    Runnable other = waiting;
    if (other != null) {
      waiting = null;
      inside = true;
      other.run();
      inside = false;
    }
  }

  static boolean isInsideWindow() {
    return inside;
  }

  static StressReport of(Profile profile) {
    RacePlan plan = RacePlan.of(profile, 1);
    return new StressReportBuilder(plan, counts(plan)).report(List.of());
  }

  static Map<SampleOutcome, Long> counts(RacePlan plan) {
    Map<SampleOutcome, Long> counts = new HashMap<>();
    plan.chosen()
        .forEach(
            (index, verifier) -> {
              for (boolean firstLeads : List.of(true, false)) {
                Observation seen = race(plan.profile(), verifier, firstLeads);
                SampleOutcome outcome =
                    new SampleOutcome(index, true, verifier.verdict(seen), verifier.describe(seen));
                counts.merge(outcome, StressReportBuilder.ENOUGH, Long::sum);
              }
            });
    return counts;
  }

  private static Observation race(Profile profile, ScenarioVerifier verifier, boolean firstLeads) {
    Object instance = verifier.parts().setUp(profile.subject());
    List<RaceCall> calls = verifier.scenario().calls();
    Object[] results = new Object[calls.size()];
    int split = verifier.scenario().first().size();
    Runnable first = () -> run(calls, 0, split, instance, results);
    Runnable second = () -> run(calls, split, calls.size(), instance, results);
    waiting = firstLeads ? second : first;
    (firstLeads ? first : second).run();
    Runnable late = waiting;
    waiting = null;
    if (late != null) {
      late.run();
    }
    return verifier.parts().read(instance, Arrays.asList(results));
  }

  private static void run(
      List<RaceCall> calls, int from, int to, Object instance, Object[] results) {
    for (int i = from; i < to; i++) {
      results[i] = calls.get(i).attempt(instance);
    }
  }
}
