package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.stress.judge.RaceJudge;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.plan.GroupTurns;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.Screening;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioGroup;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.stress.scenario.Suitability;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The scenarios that jcstress will race: those for two threads that the subject gets right on one.
 *
 * @param screening what was left out
 */
record SamplePlan(Profile profile, List<ScenarioVerifier> chosen, Screening screening) {
  /** Takes one scenario for each operation, and then others until there are as many as wanted. */
  static SamplePlan of(RaceOrder order, Profile profile, int wanted) {
    Scenarios generated =
        new Scenarios(profile, order.resizeSizes(), order.seed(), Scenarios.Part.WHOLE);
    Screening screening = new Screening(new RaceJudge(profile));
    Predicate<Scenario> fair =
        scenario -> scenario.threads().size() == 2 && Suitability.needsNoTotalStoreOrder(scenario);
    List<ScenarioVerifier> chosen = new ArrayList<>();
    order
        .essential(generated, profile)
        .forEach(list -> screening.next(list, fair).ifPresent(chosen::add));
    GroupTurns turns = new GroupTurns(chosen.isEmpty() ? List.of() : order.groups(generated));
    while (chosen.size() < wanted && turns.next().isPresent()) {
      ScenarioGroup group = turns.next().orElseThrow();
      screening
          .next(group.scenarios(), fair)
          .ifPresentOrElse(chosen::add, () -> turns.finish(group));
      turns.charge(group, 1);
    }
    chosen.removeIf(
        verifier ->
            verifier.scenario().calls().size() > 2 && !screening.agreesInAllOrders(verifier));
    return new SamplePlan(profile, chosen, screening);
  }

  Scenario scenario(int index) {
    return chosen.get(index).scenario();
  }

  List<String> listing(int index) {
    return new ScenarioListing(scenario(index), profile.family()).lines();
  }

  String text(int index) {
    return ScenarioText.write(scenario(index), profile).orElseThrow();
  }

  IntStream indexes() {
    return IntStream.range(0, chosen.size());
  }
}
