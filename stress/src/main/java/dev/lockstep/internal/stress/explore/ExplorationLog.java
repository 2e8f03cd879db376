package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.scenario.Scenario;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one part of an exploration has done so far. Its JVM sends a copy to the parent now and then.
 */
@SuppressWarnings("serial") // The collections are all the JDK's own.
final class ExplorationLog implements Serializable {

  /** The outcomes of one scenario of a subject that is only observed. */
  record Observed(String name, List<String> listing, OutcomeCounts counts)
      implements Serializable {}

  final List<RaceFailure> failures = new ArrayList<>();
  final List<Observed> observed = new ArrayList<>();
  final Set<RaceLaw> laws = new HashSet<>();
  final Set<String> operations = new HashSet<>();
  final List<String> remarks = new ArrayList<>();
  final List<String> doubts = new ArrayList<>();
  private final Map<RaceObstacle, List<String>> leftOut = new HashMap<>();
  long interleavings;
  int scenarios;
  int onThreeThreads;

  /** The share of the budget that is spent. */
  double fraction;

  boolean over;

  /** Ends the log with the reason why it is no evidence. */
  ExplorationLog brokenOff(String doubt) {
    doubts.add(doubt);
    over = true;
    return this;
  }

  void explored(ScenarioVerifier verifier, @Nullable RaceObstacle obstacle) {
    Scenario scenario = verifier.scenario();
    if (obstacle != null) {
      leftOut(obstacle).add(scenario.name());
      return;
    }
    scenarios++;
    onThreeThreads += scenario.threads().size() == 3 ? 1 : 0;
    scenario.calls().forEach(call -> operations.add(call.name()));
    laws.addAll(RaceLaw.atStakeIn(scenario, verifier.profile()));
  }

  /** The names of the scenarios that could not be explored for this cause. */
  private List<String> leftOut(RaceObstacle obstacle) {
    return leftOut.computeIfAbsent(obstacle, any -> new ArrayList<>());
  }

  int count(RaceObstacle obstacle) {
    return leftOut(obstacle).size();
  }

  /** Adds the log of another part, whose remarks would only say the same again. */
  void add(ExplorationLog part) {
    failures.addAll(part.failures);
    observed.addAll(part.observed);
    laws.addAll(part.laws);
    operations.addAll(part.operations);
    remarks.addAll(remarks.isEmpty() ? part.remarks : List.of());
    doubts.addAll(part.doubts);
    part.leftOut.forEach((obstacle, names) -> leftOut(obstacle).addAll(names));
    interleavings += part.interleavings;
    scenarios += part.scenarios;
    onThreeThreads += part.onThreeThreads;
  }

  EngineResult result() {
    List<String> said = new ArrayList<>();
    if (scenarios > 0) {

      said.add(
          String.format(
              Locale.ROOT,
              "Lincheck saw inside the class. Interleavings: %,d. Scenarios: %,d, of which %,d on three threads. Operations: %,d.",
              interleavings,
              scenarios,
              onThreeThreads,
              operations.size()));
    }
    if (!observed.isEmpty()) {
      said.add("Lincheck's shares are of interleavings, and say nothing of how often one happens.");
    }
    said.addAll(remarks);
    List<String> doubted = new ArrayList<>(doubts);
    for (RaceObstacle obstacle : RaceObstacle.values()) {
      List<String> names = leftOut(obstacle);
      if (!names.isEmpty()) {
        String more = names.size() == 1 ? "" : " and " + (names.size() - 1) + " more";
        (obstacle.grave || 10 * names.size() > scenarios ? doubted : said)
            .add("Lincheck left out \"" + names.get(0) + "\"" + more + ": " + obstacle.reason);
      }
    }
    List<RaceEntry> races =
        observed.stream().map(each -> each.counts.race(each.name, each.listing)).toList();
    // Where many scenarios fail without a race, those that fail with one prove nothing.
    boolean misled = 10 * count(RaceObstacle.NO_OVERLAP) > scenarios;
    return new EngineResult(
        interleavings, misled ? List.of() : failures, races, laws, said, doubted);
  }
}
