package dev.lockstep.internal.shrink;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Operation.Result;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Names a fault by what its shortest program needs. The contents may look right while a copy, a
 * view or some hidden state is wrong, and then a dozen operations would each get the blame.
 */
final class CulpritRules {
  /** A program that needs more changes than this uses the copy only for the size of its table. */
  private static final int MOST_AFTER_A_COPY = 4;

  private final Replayer replayer;

  CulpritRules(Replayer replayer) {
    this.replayer = replayer;
  }

  Failure of(Failure failure) {
    List<Step> steps = failure.steps();
    boolean contract = failure.culprit().law().isContract();
    for (int i = 0; i < failure.culprit().index() && contract; i++) {
      if (Failure.isThrowBeforeAChange(steps, i)) {
        return blaming(failure, i, steps.get(i).operation().law());
      }
    }
    for (int i = 0; i < failure.culprit().index(); i++) {
      Operation operation = steps.get(i).operation();
      long changesSince =
          steps.stream().skip(i).filter(step -> step.operation().effect() != Effect.READ).count();
      if (operation.law() == Law.COPY
          && !operation.is(Mark.OPENS)
          && !operation.is(Mark.UNBOUND)
          && changesSince <= MOST_AFTER_A_COPY) {
        return blaming(failure, i, contract ? Law.COPY : failure.culprit().law());
      }
    }
    for (int i = failure.culprit().index() - 1;
        i >= 0 && contract && !replayer.profile().isPersistent();
        i--) {
      // Had basic calls with the same effect done as well, the shrinker would have put them there.
      if (steps.get(i).operation().is(Mark.UNMODELLED)
          && replayer.run(steps.subList(0, i + 1)).handle(steps.get(i).id()) == null) {
        return blaming(failure, i, Law.SELF_AGREEMENT);
      }
    }
    Step last = failure.last();
    if (failure.culprit().index() < steps.size() - 1
        || (last.operation().effect() != Effect.READ
            && (failure.isCrash() || isOwnAndNotBasic(last.operation())))
        || (last.operation().is(Mark.BASIC) && last.operation().effect() == Effect.INSERT)) {
      return failure;
    }
    for (int i = steps.size() - 2; i >= 0 && contract; i--) {
      if (isStaleView(steps, i)) {
        return blaming(failure, i, Law.LIVE_VIEWS);
      }
    }
    for (int i = steps.size() - 2; i >= 0 && !failure.culprit().law().isConvention(); i--) {
      if (steps.get(i).operation().effect() != Effect.READ
          && (!Catalog.isInsertion(steps.get(i).operation(), replayer.profile())
              || failure.culprit().law() == Law.FAIL_FAST_ONLY_ON_CHANGE)) {
        return blaming(failure, i, failure.culprit().law());
      }
    }
    return failure;
  }

  /** If the basic calls are right and such a one is not, an earlier step has only set the scene. */
  private static boolean isOwnAndNotBasic(Operation operation) {
    return operation.is(Mark.UNBOUND) && !operation.is(Mark.BASIC);
  }

  /** Whether the program passes once the view that the step gets is got later. */
  private boolean isStaleView(List<Step> steps, int index) {
    Step step = steps.get(index);
    List<Step> later = postponed(steps, index);
    return step.operation().law() == Law.LIVE_VIEWS
        && step.operation().result() == Result.HANDLE
        && !later.equals(steps)
        && replayer.failures(later).isEmpty();
  }

  /** Moves a step to just before the first one that uses what it makes. */
  static List<Step> postponed(List<Step> steps, int index) {
    List<Step> moved = new ArrayList<>(steps);
    for (int i = index;
        i < moved.size() - 2 && moved.get(i + 1).target() != steps.get(index).id();
        i++) {
      Collections.swap(moved, i, i + 1);
    }
    return moved;
  }

  private Failure blaming(Failure failure, int index, Law law) {
    StepResult result = replayer.run(failure.steps().subList(0, index + 1)).latest();
    return result == null ? failure : failure.blaming(Culprit.of(index, law, result.call()));
  }
}
