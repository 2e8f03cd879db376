package dev.lockstep.internal.stress.judge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's calls, each made in one go, in one of the orders that keep each thread's own.
 *
 * @param calls indexes into the scenario's calls
 * @param results what the oracle says that they give, by index
 * @param end the contents afterwards
 */
record SequentialOrder(List<Integer> calls, List<@Nullable Object> results, List<Row> end) {
  private static final int MOST = 2000;

  /** Empty if in some order a call is not defined, or waits for ever. */
  static List<SequentialOrder> all(Scenario scenario, List<Row> start, Transitions transitions) {
    List<SequentialOrder> all = new ArrayList<>();
    SequentialOrder none =
        new SequentialOrder(List.of(), Collections.nCopies(scenario.calls().size(), null), start);
    return none.extend(scenario, transitions, all) ? all : List.of();
  }

  private boolean extend(Scenario scenario, Transitions transitions, List<SequentialOrder> all) {
    if (calls.size() == results.size()) {
      all.add(this);
      return all.size() <= MOST;
    }
    boolean moved = false;
    int index = 0;
    for (List<RaceCall> thread : scenario.threads()) {
      boolean next = true;
      for (RaceCall call : thread) {
        if (next && !calls.contains(index)) {
          next = false;
          List<@Nullable Object> possible = transitions.results(end, call.steps());
          if (possible.isEmpty() && !call.operation().is(Operation.Mark.WAITS)) {
            return false;
          }
          // Which of its results a read gives makes no difference to the others.
          for (Object result :
              call.writes() || possible.isEmpty() ? possible : possible.subList(0, 1)) {
            moved = true;
            if (!then(index, result, requireNonNull(transitions.after(end, call.steps(), result)))
                .extend(scenario, transitions, all)) {
              return false;
            }
          }
        }
        index++;
      }
    }
    return moved;
  }

  private SequentialOrder then(int call, @Nullable Object result, List<Row> after) {
    List<@Nullable Object> more = new ArrayList<>(results);
    more.set(call, result);
    return new SequentialOrder(
        Stream.concat(calls.stream(), Stream.of(call)).toList(), more, after);
  }
}
