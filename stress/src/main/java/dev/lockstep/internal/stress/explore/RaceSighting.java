package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import org.jspecify.annotations.Nullable;

/**
 * An interleaving that broke a law.
 *
 * @param seen null for a hang
 */
record RaceSighting(
    ScenarioVerifier verifier, RaceVerdict verdict, @Nullable Observation seen, RaceTrace trace) {
  Scenario scenario() {
    return verifier.scenario();
  }

  /**
   * The law and the call that seems to have broken it. Sightings that agree in both are one fault.
   */
  String suspect() {
    int call = verdict.call() == RaceVerdict.NO_CALL ? trace.interrupted() : verdict.call();
    return verdict.law() + " " + (call >= 0 ? scenario().calls().get(call).signature() : "");
  }

  RaceFailure failure() {

    return new RaceFailure(
        ScenarioText.write(scenario(), verifier.profile()),
        verdict,
        seen == null ? "a call did not return" : verifier.describe(seen),
        seen == null ? "" : seen.signature(verdict),
        "in this interleaving",
        trace.interrupted(),
        trace.methods(),
        new InterleavingTable(this).lines());
  }
}
