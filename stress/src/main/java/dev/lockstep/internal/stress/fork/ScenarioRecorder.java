package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenarios;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts the outcomes of one scenario in a fork, and judges each distinct observation once. */
final class ScenarioRecorder {
  /** A corrupted structure can give any number of observations, which must not fill the heap. */
  private static final int MOST_REMEMBERED = 300;

  final int index;
  final RaceCall[] first;
  final RaceCall[] second;

  private final ScenarioVerifier verifier;
  private final Map<Seen, Count> remembered = new ConcurrentHashMap<>();
  private final Map<SampleOutcome, Count> byOutcome = new ConcurrentHashMap<>();

  private record Seen(Observation observation, boolean overlapped) {}

  private record Count(String line, LongAdder samples) {}

  ScenarioRecorder(int index, ScenarioVerifier verifier) {
    this.index = index;
    this.first = verifier.scenario().threads().get(0).toArray(RaceCall[]::new);
    this.second = verifier.scenario().threads().get(1).toArray(RaceCall[]::new);

    this.verifier = verifier;
  }

  Object setUp() {
    return verifier.parts().setUp();
  }

  String record(Object instance, @Nullable Object[] results, boolean overlapped) {
    Seen seen =
        new Seen(verifier.parts().settled(verifier.parts().read(instance, results)), overlapped);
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

  long samples() {
    return byOutcome.values().stream().mapToLong(count -> count.samples.sum()).sum();
  }

  void addTo(OutcomeCounts counts) {
    byOutcome.forEach((outcome, count) -> counts.add(outcome, count.samples.sum()));
  }

  private Count judge(Seen seen) {
    boolean judged = Scenarios.isJudged(verifier.profile());
    RaceVerdict verdict = verifier.verdict(seen.observation);
    boolean forbidden = judged && verdict.damage().isHarmful();
    String signature = forbidden ? seen.observation.signature(verdict) : "";
    String results = verifier.describe(seen.observation);
    SampleOutcome outcome = new SampleOutcome(index, seen.overlapped, verdict, results, signature);
    // A finding needs one example at least, however many outcomes came before it.
    if (byOutcome.size() >= MOST_REMEMBERED * (forbidden ? 2 : 1)
        && !byOutcome.containsKey(outcome)) {
      outcome = new SampleOutcome(index, seen.overlapped, verdict, "one of many rare results", "");
    }
    return byOutcome.computeIfAbsent(
        outcome, each -> new Count(each.line(judged), new LongAdder()));
  }
}
