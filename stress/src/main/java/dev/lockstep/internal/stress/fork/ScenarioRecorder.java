package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts the outcomes of one scenario in a fork, and judges each distinct observation once. */
final class ScenarioRecorder {
  /** A corrupted structure can give any number of observations, which must not fill the heap. */
  private static final int MOST_REMEMBERED = 300;

  final int index;
  final RaceCall[] first;
  final RaceCall[] second;
  private final Profile profile;
  private final ScenarioVerifier verifier;
  private final Map<Seen, Count> remembered = new ConcurrentHashMap<>();
  private final Map<String, Count> byLine = new ConcurrentHashMap<>();

  private record Seen(Observation observation, boolean overlapped) {}

  /** The fork keeps its own counts, because jcstress's are lost if the fork hangs. */
  record Count(String line, boolean overlapped, LongAdder samples) {}

  ScenarioRecorder(int index, Profile profile, Scenario scenario) {
    this.index = index;
    this.first = scenario.first().toArray(RaceCall[]::new);
    this.second = scenario.second().toArray(RaceCall[]::new);
    this.profile = profile;
    this.verifier = new ScenarioVerifier(profile, scenario);
  }

  Object setUp() {
    return verifier.parts().setUp(profile.subject());
  }

  String record(Object instance, List<@Nullable Object> results, boolean overlapped) {
    Seen seen = new Seen(verifier.parts().read(instance, results), overlapped);
    Count count = remembered.get(seen);
    if (count == null) {
      count = judge(seen);
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(seen, count);
      }
    }
    count.samples.increment();
    return count.line;
  }

  Stream<Count> counts() {
    return byLine.values().stream();
  }

  private Count judge(Seen seen) {
    String line = line(seen, verifier.describe(seen.observation));
    if (byLine.size() >= MOST_REMEMBERED && !byLine.containsKey(line)) {
      line = line(seen, "one of many rare results");
    }
    return byLine.computeIfAbsent(line, it -> new Count(it, seen.overlapped, new LongAdder()));
  }

  private String line(Seen seen, String results) {
    return new SampleOutcome(index, seen.overlapped, verifier.verdict(seen.observation), results)
        .line(Scenarios.isJudged(profile));
  }
}
