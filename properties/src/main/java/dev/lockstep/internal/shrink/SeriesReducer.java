package dev.lockstep.internal.shrink;

import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.operation.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Shrinks the steps that have a series by their length, as their rows are too many to try singly.
 */
final class SeriesReducer {
  private SeriesReducer() {}

  static boolean appliesTo(List<Step> steps) {
    return steps.stream().anyMatch(Step::hasSeries);
  }

  /** Makes one loop of each run of like loops. */
  static void join(Reducer reducer) {
    List<Step> joined = new ArrayList<>();
    for (Step step : reducer.best().steps()) {
      Step last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      Optional<Series> both =
          last != null
                  && last.operation() == step.operation()
                  && last.target() == step.target()
                  && last.rows() instanceof Series first
                  && step.rows() instanceof Series second
              ? first.joined(second)
              : Optional.empty();
      both.ifPresentOrElse(
          series -> joined.set(joined.size() - 1, step.withRows(series)), () -> joined.add(step));
    }
    boolean unused = reducer.attempt(joined);
  }

  /** Finds the shortest start of the step's series that still fails, and then the shortest end. */
  static void shorten(Reducer reducer, int index) {
    Step step = reducer.best().steps().get(index);
    Series series = (Series) step.rows();
    Predicate<Series> fails =
        part ->
            reducer.change(
                index, now -> now.operation() == step.operation() ? now.withRows(part) : now);
    int end = leastFailing(series.size(), count -> fails.test(series.part(0, count)));
    int unused = leastFailing(end, count -> fails.test(series.part(end - count, count)));
  }

  /** Tries small counts first, as they are the cheap ones. */
  private static int leastFailing(int most, IntPredicate fails) {
    if (most < 2 || !fails.test(most - 1)) {
      return most;
    }
    int failing = most - 1;
    for (int passing = 0; failing - passing > 1; ) {
      int count = Math.min(2 * passing + 1, (passing + failing) / 2);
      if (fails.test(count)) {
        failing = count;
      } else {
        passing = count;
      }
    }
    return failing;
  }
}
