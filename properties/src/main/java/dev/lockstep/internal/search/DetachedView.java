package dev.lockstep.internal.search;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A view that is a copy. It misses the subject's changes, and the subject misses every change that
 * is made through it, which would otherwise be a finding for each method.
 *
 * @param maker the call on the subject that gives the view
 */
record DetachedView(Operation maker) {
  /** The view that would explain the fault, if one would. */
  static @Nullable DetachedView behind(Failure failure) {
    Step culprit = failure.steps().get(failure.culprit().index());
    if (failure.culprit().law() == Law.LIVE_VIEWS
        && culprit.operation().result() == Operation.Result.HANDLE) {
      return new DetachedView(outermost(failure.steps(), culprit).operation());
    }
    // Entries that are copies are a fault of their own, which views that are live often have.
    if (culprit.target() == Step.ROOT
        || culprit.operation().effect() == Effect.READ
        || culprit.operation().facet() == Facet.ENTRY
        || failure.last().target() != Step.ROOT) {
      return null;
    }
    Operation maker = outermost(failure.steps(), culprit).operation();
    return maker.law() != Law.COPY && isRightWithoutTheCulprit(failure)
        ? new DetachedView(maker)
        : null;
  }

  /** The call on the subject itself from which the step's receiver comes. */
  private static Step outermost(List<Step> steps, Step step) {
    return steps.stream()
        .filter(maker -> step.target() != Step.ROOT && maker.id() == step.target())
        .findFirst()
        .map(maker -> outermost(steps, maker))
        .orElse(step);
  }

  /** Whether the subject has answered just as it should have if the change had never been made. */
  private static boolean isRightWithoutTheCulprit(Failure failure) {
    State after = failure.transcript().after();
    Expectation last = Oracle.expect(after.rewoundTo(failure.culprit().index()), after.lastStep());
    return last != null && last.judge(failure.transcript().outcome()).objection() == null;
  }
}
