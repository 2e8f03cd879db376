package dev.lockstep.internal.shrink;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a failing program smaller while it keeps failing in the same way. */
final class Reducer {
  private final Replayer replayer;
  private final Operation culprit;
  private Failure best;

  Reducer(Replayer replayer, Failure failure) {
    this.replayer = replayer;
    this.best = failure;
    this.culprit = failure.steps().get(failure.culprit().index()).operation();
  }

  Failure best() {
    return best;
  }

  /** Takes the candidate if it fails alike, and still calls what was to blame. */
  boolean attempt(List<Step> candidate) {
    if (replayer.isSpent() || candidate.equals(best.steps())) {
      return false;
    }
    for (Failure failure : replayer.failures(candidate, best::isLike)) {
      if (failure.isLike(best)
          && failure.steps().stream().anyMatch(step -> step.operation() == culprit)) {
        best = failure;
        return true;
      }
    }
    return false;
  }

  void reduce() {
    dropWhere(
        step ->
            step.operation().effect() == Effect.READ
                && step.id() == Step.UNNAMED
                && step.operation() != culprit);
    List<Step> before;
    do {
      before = best.steps();
      if (SeriesReducer.appliesTo(before)) {
        dropWhere(
            step -> !step.hasSeries() && step.operation() != culprit && step.id() == Step.UNNAMED);
        SeriesReducer.join(this);
      }
      dropRuns();
      if (combinesInstances(best.steps())) {
        mergeInstances();
      }
      dropKeys();
      dropAndShift();
      for (int i = 0; i < best.steps().size(); i++) {
        simplify(i);
      }
    } while (!best.steps().equals(before) && !replayer.isSpent());
  }

  private void dropWhere(Predicate<Step> unwanted) {
    List<Step> steps = new ArrayList<>(best.steps().subList(0, best.steps().size() - 1));
    steps.removeIf(unwanted);
    steps.add(best.last());
    attempt(steps);
  }

  static boolean combinesInstances(List<Step> steps) {
    return steps.stream().anyMatch(step -> step.operation().params().contains(Param.SIBLING));
  }

  /** Drops each step that makes an instance, and uses what it came from in its place. */
  private void mergeInstances() {
    for (int i = best.steps().size() - 2; i >= 0 && !replayer.isSpent(); i--) {
      List<Step> steps = new ArrayList<>(best.steps());
      if (i < steps.size() - 1 && steps.get(i).operation().law() == Law.COPY) {
        Step dropped = steps.remove(i);
        steps.replaceAll(step -> step.withUses(id -> id == dropped.id() ? dropped.target() : id));
        attempt(steps);
      }
    }
  }

  private void dropRuns() {
    for (int length = Integer.highestOneBit(best.steps().size()); length > 0; length /= 2) {
      for (int from = 0; from < best.steps().size() - 1 && !replayer.isSpent(); ) {
        List<Step> steps = new ArrayList<>(best.steps());
        steps.subList(from, Math.min(from + length, steps.size() - 1)).clear();
        // A pair such as offer and poll may start at any offset.
        from += attempt(steps) ? 0 : length == 2 ? 1 : length;
      }
    }
  }

  /** An insertion and its removal can often go only together. */
  private void dropKeys() {
    Map<Row, Long> mentions =
        best.steps().stream()
            .filter(step -> step.rows().size() == 1)
            .collect(
                Collectors.groupingBy(Reducer::keyOf, LinkedHashMap::new, Collectors.counting()));
    mentions.forEach(
        (key, count) -> {
          if (count > 1 && !replayer.isSpent()) {
            dropWhere(step -> step.rows().size() == 1 && keyOf(step).equals(key));
          }
        });
  }

  /** An element of a list can go only if the indexes after it move down. */
  private void dropAndShift() {
    for (int i = best.steps().size() - 2;
        i >= 0 && !replayer.isSpent() && replayer.profile().family().isSequence();
        i--) {
      List<Step> steps = new ArrayList<>(best.steps());
      if (i < steps.size() - 1 && steps.remove(i).operation().effect() == Effect.INSERT) {
        steps
            .subList(i, steps.size())
            .replaceAll(
                step -> withNumbers(step, (place, number) -> lessen(number, Integer.MAX_VALUE)));
        attempt(steps);
      }
    }
  }

  private static Row keyOf(Step step) {
    return Row.of(step.rows().get(0).key());
  }

  private void simplify(int index) {
    change(index, step -> step.withVariant(Variant.PLAIN));
    if (SeriesReducer.appliesTo(best.steps()) && hasNoFixedThreshold()) {
      return;
    }
    if (index < best.steps().size() && best.steps().get(index).hasSeries()) {
      SeriesReducer.shorten(this, index);
    } else if (index < best.steps().size() && best.steps().get(index).operation().isBulk()) {
      dropRows(index);
    }
    change(index, step -> withNumbers(step, (place, number) -> 0));
    for (int divisor = 1; divisor <= 8; divisor *= 2) {
      while (lessenAnyNumber(index, divisor)) {}
    }
  }

  private boolean lessenAnyNumber(int index, int divisor) {
    int operands = index < best.steps().size() ? best.steps().get(index).operands().size() : 0;
    return IntStream.range(0, operands)
        .anyMatch(
            chosen ->
                change(
                    index,
                    step ->
                        withNumbers(
                            step,
                            (place, number) ->
                                place == chosen ? lessen(number, divisor) : number)));
  }

  /** The step with each number changed, given its place among the operands. */
  private static Step withNumbers(Step step, IntBinaryOperator change) {
    PrimitiveIterator.OfInt places = IntStream.iterate(0, place -> place + 1).iterator();
    return step.withOperands(
        operand -> {
          int place = places.nextInt();
          return operand instanceof Argument.Numeral number
              ? new Argument.Numeral(change.applyAsInt(place, number.value()))
              : operand;
        });
  }

  private static int lessen(int number, int divisor) {
    return number <= 0 ? number : number - Math.max(1, number / divisor);
  }

  private void dropRows(int index) {
    Step whole = best.steps().get(index);
    for (int length = Integer.highestOneBit(whole.rows().size()); length > 0; length /= 2) {
      for (int from = 0; from < whole.rows().size() && !replayer.isSpent(); ) {
        List<Row> rows = new ArrayList<>(whole.rows());
        rows.subList(from, Math.min(from + length, rows.size())).clear();
        int size = best.steps().size();
        if (!change(index, step -> step.withRows(rows))) {
          from += length;
        } else if (best.steps().size() == size) {
          whole = best.steps().get(index);
        } else {
          return;
        }
      }
    }
  }

  boolean change(int index, UnaryOperator<Step> change) {
    if (index >= best.steps().size() || replayer.isSpent()) {
      return false;
    }
    Step step = best.steps().get(index);
    Step changed = change.apply(step);
    return !changed.equals(step) && attempt(spliced(best.steps(), index, List.of(changed)));
  }

  static List<Step> spliced(List<Step> steps, int index, List<Step> replacement) {
    List<Step> result = new ArrayList<>(steps);
    result.remove(index);
    result.addAll(index, replacement);
    return result;
  }

  /**
   * The least depth that overflows depends on what is compiled, and the turn in which a table of
   * identities clogs depends on the JVM's hash codes. The shortest loop would not fail again.
   */
  private boolean hasNoFixedThreshold() {
    return best.transcript().outcome() == Outcome.Stopped.OUT_OF_STACK
        || best.isHangAmongIdentities();
  }
}
