package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.scenario.GrowthProbe;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/**
 * The scenarios that a run will race: those that the subject gets right on one thread.
 *
 * @param all every scenario that suits the subject
 * @param chosen the verifiers of those to race, by index into {@code all}
 * @param differing those in which the subject parts from the reference without a race
 */
record RacePlan(
    Profile profile,
    long seed,
    List<Integer> resizeSizes,
    List<Scenario> all,
    SortedMap<Integer, ScenarioVerifier> chosen,
    List<Scenario> differing) {

  static RacePlan of(Profile profile, long seed) {
    String name = profile.subject().name();
    if (profile.has(Trait.UNMODIFIABLE) || profile.has(Trait.FIXED_SIZE)) {
      throw new CannotCheckException(
          name + " takes no insertions, so there is nothing to race. Run lockstep check on it.");
    }
    RacePlan plan;
    try {
      plan = Watchdog.call(Watchdog.PATIENT, () -> runSequentially(profile, seed));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw new CannotCheckException(
          name
              + " fails on one thread ("
              + Literals.text(e)
              + "). Run lockstep check on it first.");
    }
    if (plan.chosen.isEmpty()) {
      throw new CannotCheckException(
          "No race suits "
              + name
              + ": its traits rule them out, or it parts from java.util on one thread. Run lockstep check on it first.");
    }
    return plan;
  }

  private static RacePlan runSequentially(Profile profile, long seed) {
    List<Integer> resizeSizes = GrowthProbe.sizes(profile);
    Guard.beat();
    List<Scenario> all = Scenarios.of(profile, resizeSizes, seed);
    SortedMap<Integer, ScenarioVerifier> chosen = new TreeMap<>();
    List<Scenario> differing = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      Guard.beat();
      ScenarioVerifier verifier = new ScenarioVerifier(profile, all.get(index));
      ScenarioVerifier.SequentialResult sequential = verifier.runSequentially();
      if (sequential == ScenarioVerifier.SequentialResult.AGREES) {
        chosen.put(index, verifier);
      } else if (sequential == ScenarioVerifier.SequentialResult.DIFFERS) {
        differing.add(all.get(index));
      }
    }
    return new RacePlan(profile, seed, resizeSizes, all, chosen, differing);
  }

  boolean isJudged() {
    return Scenarios.isJudged(profile);
  }
}
