package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.stress.fork.Sighting;
import dev.lockstep.internal.stress.judge.Judge;
import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.subject.Profile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Races without luck: one thread's calls run inside the other's, where a subject says so. */
final class Replay {
  private static Runnable waiting;
  private static boolean inside;

  private Replay() {}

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

  static Map<Sighting, Long> counts(RacePlan plan) {
    Map<Sighting, Long> counts = new HashMap<>();
    plan.chosen()
        .forEach(
            (index, judge) -> {
              for (boolean firstLeads : List.of(true, false)) {
                Observation seen = race(plan.profile(), judge, firstLeads);
                Sighting sighting =
                    new Sighting(index, true, judge.verdict(seen), judge.describe(seen));
                counts.merge(sighting, StressReportBuilder.ENOUGH, Long::sum);
              }
            });
    return counts;
  }

  private static Observation race(Profile profile, Judge judge, boolean firstLeads) {
    Object instance = judge.rig().setUp(profile.subject());
    List<RaceCall> calls = judge.scenario().calls();
    Object[] results = new Object[calls.size()];
    int split = judge.scenario().first().size();
    Runnable first = () -> run(calls, 0, split, instance, results);
    Runnable second = () -> run(calls, split, calls.size(), instance, results);
    waiting = firstLeads ? second : first;
    (firstLeads ? first : second).run();
    Runnable late = waiting;
    waiting = null;
    if (late != null) {
      late.run();
    }
    return judge.rig().read(instance, Arrays.asList(results));
  }

  private static void run(
      List<RaceCall> calls, int from, int to, Object instance, Object[] results) {
    for (int i = from; i < to; i++) {
      results[i] = calls.get(i).attempt(instance);
    }
  }
}
