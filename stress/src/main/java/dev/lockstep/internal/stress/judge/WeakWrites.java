package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is required of a write that need not be atomic, beyond the parts that it has made. */
record WeakWrites(Transitions transitions) {

  Damage judge(History history, int index, RaceCall call, @Nullable Object result) {
    List<History.Point> parts = history.of(index);
    if (result instanceof SafeValues.Thrown) {
      return Damage.EXCEPTION;
    } else if (call.law() == Law.DRAIN) {
      return call.operation().takesNumbers() && parts.size() > call.step().number(0)
          ? Damage.WRONG_BULK_RESULT
          : Damage.NONE;
    } else if (!CallParts.sweeps(call)) {
      boolean grew = parts.stream().anyMatch(part -> part.growth() > 0);
      return grew && Objects.equals(result, false) ? Damage.WRONG_BULK_RESULT : Damage.NONE;
    }
    List<List<Row>> targets =
        history.window(index).stream()
            .map(contents -> CallParts.targets(call, contents, transitions))
            .toList();
    if (targets.get(0).stream()
        .anyMatch(row -> targets.stream().allMatch(later -> later.contains(row)))) {
      return Damage.LEFT_BEHIND;
    }
    // It may count an element that it meant to remove, although another thread was quicker.
    boolean wrongResult =
        Objects.equals(result, true)
            ? targets.stream().allMatch(List::isEmpty)
            : result != null && !parts.isEmpty();
    if (wrongResult) {
      return Damage.WRONG_BULK_RESULT;
    }
    return isConditional(call) && parts.stream().anyMatch(part -> isStale(part, call))
        ? Damage.STALE_REMOVAL
        : Damage.NONE;
  }

  /** Whether the call must test a mapping and remove it in one go. */
  static boolean isConditional(RaceCall call) {
    return call.operation().params().contains(Param.FILTER)
        && !call.is(Operation.Mark.ITERATES)
        && call.projection() != Projection.KEYS;
  }

  private boolean isStale(History.Point part, RaceCall call) {
    return !CallParts.targets(call, part.before(), transitions).stream()
        .map(Row::key)
        .toList()
        .containsAll(part.keys());
  }
}
