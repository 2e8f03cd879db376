package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;

/** The points of a race in one order, which may explain what the threads saw. */
record History(Scenario scenario, List<Row> start, List<LinearizationPoint> points) {
  List<Row> end() {
    return points.isEmpty() ? start : points.get(points.size() - 1).after();
  }

  History then(LinearizationPoint next) {
    List<LinearizationPoint> longer = new ArrayList<>(points);
    longer.add(next);
    return new History(scenario, start, longer);
  }

  List<LinearizationPoint> of(int call) {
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
    for (LinearizationPoint point : points) {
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
