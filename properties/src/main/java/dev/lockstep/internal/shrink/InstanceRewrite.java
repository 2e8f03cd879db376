package dev.lockstep.internal.shrink;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Drops a step that makes an instance from a program that combines instances. A step names its
 * other instance by counting, so the later ones must be counted anew.
 */
final class InstanceRewrite {
  private InstanceRewrite() {}

  static boolean appliesTo(List<Step> steps) {
    return steps.stream().anyMatch(InstanceRewrite::takesSibling);
  }

  private static boolean takesSibling(Step step) {
    return step.operation().params().contains(Param.SIBLING);
  }

  static void dropEach(Reducer reducer, Replayer replayer) {
    for (int i = reducer.best().steps().size() - 2; i >= 0 && !replayer.isSpent(); i--) {
      List<Step> steps = reducer.best().steps();
      if (i < steps.size() - 1 && steps.get(i).operation().law() == Law.COPY) {
        boolean unused =
            reducer.attempt(without(steps, i, false, replayer))
                || reducer.attempt(without(steps, i, true, replayer));
      }
    }
  }

  /** The calls on that instance are dropped too, or if it merges, are made on what it came from. */
  private static List<Step> without(
      List<Step> steps, int index, boolean merges, Replayer replayer) {
    Step dropped = steps.get(index);
    IntUnaryOperator moved = id -> merges && id == dropped.id() ? dropped.target() : id;
    ProgramRun before = replayer.run(List.of());
    ProgramRun after = replayer.run(List.of());
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Step next = step.withTarget(moved.applyAsInt(step.target()));
      int wanted = takesSibling(step) ? moved.applyAsInt(siblingOf(step, before)) : Step.UNNAMED;
      for (int number = 0; wanted != Step.UNNAMED && number < after.stores().size(); number++) {
        Step other = next.withNumbers(step.first(), number);
        next = siblingOf(other, after) == wanted ? other : next;
      }
      replayer.resume(before, List.of(step));
      replayer.resume(after, i == index ? List.of() : List.of(next));
    }
    return List.copyOf(after.steps());
  }

  private static int siblingOf(Step step, ProgramRun run) {
    Handle receiver = run.handle(step.target());
    Store sibling = receiver == null ? null : receiver.store().sibling(step.second());
    return sibling == null ? Step.UNNAMED : sibling.whole().id();
  }
}
