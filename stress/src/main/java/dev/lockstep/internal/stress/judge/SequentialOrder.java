package dev.lockstep.internal.stress.judge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.scenario.Lists;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    for (int index = 0; index < results.size(); index++) {
      boolean isNext =
          index == scenario.firstCallOf(scenario.threadOf(index)) || calls.contains(index - 1);
      if (!isNext || calls.contains(index)) {
        continue;
      }
      RaceCall call = scenario.calls().get(index);
      List<@Nullable Object> possible = transitions.results(end, call.steps());
      if (possible.isEmpty() && !call.is(Operation.Mark.WAITS)) {
        return false;
      }
      // Which of its results a read gives makes no difference to the others.
      for (Object result : call.writes() ? possible : Lists.first(possible)) {
        moved = true;
        List<Row> after = requireNonNull(transitions.after(end, call.steps(), result));
        if (!then(index, result, after).extend(scenario, transitions, all)) {
          return false;
        }
      }
    }
    return moved;
  }

  private SequentialOrder then(int call, @Nullable Object result, List<Row> after) {
    List<@Nullable Object> more = new ArrayList<>(results);
    more.set(call, result);
    return new SequentialOrder(Lists.join(calls, List.of(call)), more, after);
  }
}
