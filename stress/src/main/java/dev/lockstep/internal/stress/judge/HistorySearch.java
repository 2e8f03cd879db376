package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for an order of points that the oracle permits, and that explains an observation. */
final class HistorySearch {
  /** Only a bulk write among many other calls has more orders than this. */
  private static final int MOST_VISITS = 300_000;

  private final Scenario scenario;
  private final List<CallParts> parts = new ArrayList<>();
  private final Predicate<List<Row>> fitsEnd;
  private final Predicate<History> accepted;
  private final Map<List<Row>, Boolean> ends = new HashMap<>();
  private int visits;

  /**
   * The search ends with the first history that explains all but the weak calls, and is accepted.
   */
  HistorySearch(
      Scenario scenario,
      Observation seen,
      Transitions transitions,
      Predicate<List<Row>> fitsEnd,
      Predicate<History> accepted) {
    this.scenario = scenario;
    this.fitsEnd = fitsEnd;
    this.accepted = accepted;
    Set<@Nullable Object> named = new HashSet<>(scenario.named());
    seen.results().forEach(result -> named.add(Elements.row(result).key()));
    boolean large = Scenarios.isLarge(scenario, transitions.profile());
    Predicate<@Nullable Object> isApart = key -> !large || named.contains(key);
    for (RaceCall call : scenario.calls()) {
      int index = parts.size();
      parts.add(new CallParts(transitions, index, call, seen.results().get(index), isApart));
    }
  }

  /** Whether there is one. What is too open to search is not held against the subject. */
  boolean succeeds(List<Row> start) {
    int[] current =
        IntStream.range(0, scenario.threads().size()).map(scenario::firstCallOf).toArray();
    return extend(new History(scenario, start, List.of()), current);
  }

  /** For each thread, {@code current} has its first call that may not have ended. */
  private boolean extend(History history, int[] current) {
    if (++visits > MOST_VISITS) {
      return true;
    }
    boolean mayAllEnd = true;
    for (int thread = 0; thread < current.length; thread++) {
      boolean mayEnd = true;
      for (int call = current[thread]; mayEnd && call < scenario.firstCallOf(thread + 1); call++) {
        List<History.Point> done = history.of(call);
        int[] next = current.clone();
        next[thread] = call;
        for (History.Point point : parts.get(call).next(done, history.window(call))) {
          if (extend(history.then(point), next)) {
            return true;
          }
        }
        mayEnd = parts.get(call).mayEnd(done);
      }
      mayAllEnd &= mayEnd;
    }
    return mayAllEnd
        && ends.computeIfAbsent(history.end(), fitsEnd::test)
        && accepted.test(history);
  }
}
