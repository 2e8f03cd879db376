package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.Lists;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points of a race in one order, which may explain what the threads saw. */
record History(Scenario scenario, List<Row> start, List<Point> points) {
  /**
   * A moment at which a call, or one part of a weakly consistent call, takes effect.
   *
   * @param call the index of the call in its scenario
   * @param keys those that this part deals with
   */
  record Point(int call, List<@Nullable Object> keys, List<Row> before, List<Row> after) {
    int growth() {
      return after.size() - before.size();
    }
  }

  List<Row> end() {
    return points.isEmpty() ? start : points.get(points.size() - 1).after();
  }

  History then(Point next) {
    return new History(scenario, start, Lists.join(points, List.of(next)));
  }

  List<Point> of(int call) {
    return points.stream().filter(point -> point.call() == call).toList();
  }

  /**
   * The contents at each moment at which the call may have been running: from the last point of its
   * thread's earlier calls to the first of the later ones.
   */
  List<List<Row>> window(int call) {
    int thread = scenario.threadOf(call);
    int first = scenario.firstCallOf(thread);
    int end = scenario.firstCallOf(thread + 1);
    List<List<Row>> window = new ArrayList<>(List.of(start));
    for (Point point : points) {
      if (point.call() > call && point.call() < end) {
        break;
      } else if (point.call() >= first && point.call() < call) {
        window.clear();
      }
      window.add(point.after());
    }
    return window;
  }
}
