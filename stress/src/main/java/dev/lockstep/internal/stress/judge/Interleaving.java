package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's calls, made on the reference in one of the orders that keep each thread's own.
 *
 * @param order indexes into the scenario's calls
 * @param states the keys or elements that were there at the start, and after each call in turn
 */
record Interleaving(List<Integer> order, List<List<@Nullable Object>> states, Observation end) {

  static List<Interleaving> all(Scenario scenario, SequentialParts parts, Subject reference) {
    int count = scenario.calls().size();
    List<Interleaving> all = new ArrayList<>();
    // A set bit gives that turn to the first thread.
    for (int turns = 0; turns < 1 << count; turns++) {
      if (Integer.bitCount(turns) == scenario.first().size()) {
        List<Integer> order = new ArrayList<>();
        int first = 0;
        int second = scenario.first().size();
        for (int turn = 0; turn < count; turn++) {
          order.add((turns >> turn & 1) == 1 ? first++ : second++);
        }
        all.add(run(scenario.calls(), order, parts, parts.setUp(reference)));
      }
    }
    return all;
  }

  private static Interleaving run(
      List<RaceCall> calls, List<Integer> order, SequentialParts parts, Object instance) {
    @Nullable Object[] results = new Object[calls.size()];
    List<List<@Nullable Object>> states = new ArrayList<>();
    states.add(SafeValues.of(Subject.keysOf(instance).iterator()));
    for (int index : order) {
      results[index] = calls.get(index).attempt(instance);
      states.add(SafeValues.of(Subject.keysOf(instance).iterator()));
    }
    return new Interleaving(order, states, parts.read(instance, Arrays.asList(results)));
  }

  /** The same calls in the same order on another instance. */
  Observation repeatOn(Subject subject, List<RaceCall> calls, SequentialParts parts) {
    Object instance = parts.setUp(subject);
    try {
      @Nullable Object[] results = new Object[calls.size()];
      for (int index : order) {
        results[index] = calls.get(index).attempt(instance);
      }
      return parts.read(instance, Arrays.asList(results));
    } finally {
      OpenInstances.close(instance);
    }
  }

  int sizeAtStart() {
    return states.get(0).size();
  }

  /** By how much the call changed the size. */
  int growth(int call) {
    int turn = order.indexOf(call);
    return states.get(turn + 1).size() - states.get(turn).size();
  }
}
