package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.RaceSchedule;
import dev.lockstep.internal.stress.plan.Screening;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The scenarios that jcstress will race: those for two threads that the subject gets right on one.
 *
 * @param screening what was left out
 */
record SamplePlan(Profile profile, List<ScenarioVerifier> chosen, Screening screening) {
  /** Takes one scenario for each operation, and then others until there are as many as wanted. */
  static SamplePlan of(RaceOrder order, Profile profile, int wanted) {
    Screening screening = new Screening(profile);
    RaceSchedule schedule =
        new RaceSchedule(order, Scenarios.Part.WHOLE, screening, SamplePlan::isFair);
    List<ScenarioVerifier> chosen = new ArrayList<>();
    ScenarioVerifier next;
    while ((next = schedule.next()) != null
        && (schedule.group() == null || chosen.size() < wanted)) {
      chosen.add(next);
      schedule.charge(1);
    }
    chosen.removeIf(
        verifier ->
            verifier.scenario().calls().size() > 2 && !screening.agreesInAllOrders(verifier));
    return new SamplePlan(profile, chosen, screening);
  }

  /**
   * If each of two threads writes and then reads, a class that publishes by release and acquire may
   * let each miss the other's write on real hardware, and java.util.concurrent promises no more
   * than that.
   */
  private static boolean isFair(Scenario scenario) {
    return scenario.threads().size() == 2
        && scenario.threads().stream().anyMatch(calls -> calls.size() == 1);
  }

  Scenario scenario(int index) {
    return chosen.get(index).scenario();
  }

  List<String> listing(int index) {
    return new ScenarioListing(scenario(index), profile.family()).lines();
  }

  String text(int index) {
    return ScenarioText.write(scenario(index), profile);
  }

  IntStream indexes() {
    return IntStream.range(0, chosen.size());
  }
}
