package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.RaceResult;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what an exploration has done. */
final class ExplorationLog {
  private final Profile profile;
  private final List<RaceFailure> failures = new ArrayList<>();
  private final Set<String> suspects = new HashSet<>();
  private final List<RaceResult> races = new ArrayList<>();
  private final Set<RaceLaw> laws = EnumSet.noneOf(RaceLaw.class);
  private final Set<String> operations = new HashSet<>();
  private final Map<ModelChecker.Obstacle, List<String>> obstacles = new TreeMap<>();
  private int scenarios;
  private int onThreeThreads;

  ExplorationLog(Profile profile) {
    this.profile = profile;
  }

  void explored(Scenario scenario, ModelChecker.@Nullable Obstacle obstacle) {
    if (obstacle != null) {
      obstacles.computeIfAbsent(obstacle, any -> new ArrayList<>()).add(scenario.name());
      return;
    }
    scenarios++;
    onThreeThreads += scenario.threads().size() == 3 ? 1 : 0;
    operations.addAll(scenario.operations());
    Stream.of(RaceLaw.values()).filter(law -> law.appliesTo(scenario, profile)).forEach(laws::add);
  }

  void observed(Scenario scenario, OutcomeCounts counts) {
    races.add(
        counts.race(scenario.name(), new ScenarioListing(scenario, profile.family()).lines()));
  }

  /** Whether no earlier failure was of the same law and the same call. */
  boolean isNews(ModelChecker.Sighting sighting) {
    return suspects.add(suspect(sighting));
  }

  private static String suspect(ModelChecker.Sighting sighting) {
    int blamed = sighting.verdict().call();
    int call = blamed == RaceVerdict.NO_CALL ? sighting.trace().interrupted() : blamed;
    List<RaceCall> calls = sighting.verifier().scenario().calls();
    return sighting.verdict().law() + " " + (call >= 0 ? calls.get(call).signature() : "");
  }

  void failed(ModelChecker.Sighting sighting) {
    suspects.add(suspect(sighting));
    ScenarioVerifier verifier = sighting.verifier();
    Scenario scenario = verifier.scenario();
    Observation seen = sighting.seen();
    RaceTrace trace = sighting.trace();
    failures.add(
        new RaceFailure(
            ScenarioText.write(scenario, profile).orElseThrow(),
            sighting.verdict(),
            seen == null ? "a call did not return" : verifier.describe(seen),
            seen == null ? "" : seen.signature(sighting.verdict()),
            "in this interleaving",
            new RaceFailure.Interleaving(
                trace.interrupted(),
                trace.methods(),
                InterleavingTable.of(scenario, profile.family(), trace, seen))));
  }

  List<RaceFailure> failures() {
    return List.copyOf(failures);
  }

  int count(ModelChecker.Obstacle obstacle) {
    return obstacles.getOrDefault(obstacle, List.of()).size();
  }

  ExplorationSummary summary(long interleavings, List<String> remarks, List<String> doubts) {
    return new ExplorationSummary(
        new EngineResult(interleavings, failures(), races, laws, remarks, doubts),
        scenarios,
        onThreeThreads,
        operations,
        obstacles);
  }
}
