package dev.lockstep.internal.shrink;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;

/**
 * A failure with its blame.
 *
 * @param law the law that the culprit broke
 * @param operation the culprit's name
 * @param culprit the index of the step to blame; the failure may only show in a later one
 */
public record Fault(Failure failure, Law law, String operation, Site site, int culprit) {
  /** The clumsiness up to which a program is as good as any. */
  private static final int NEAT = 6;

  /** Blames the step that failed. */
  public static Fault of(Failure failure) {
    return new Fault(
        failure, failure.law(), failure.operation(), failure.site(), failure.steps().size() - 1);
  }

  public String id() {
    return law.id() + "/" + operation;
  }

  public List<Step> steps() {
    return failure.steps();
  }

  /** Whether the culprit's function throws, and the harm shows only after another change. */
  public boolean isAftermathOfAThrow() {
    return isThrowBeforeAChange(steps(), culprit);
  }

  static boolean isThrowBeforeAChange(List<Step> steps, int index) {
    return steps.get(index).variant() == Variant.THROWS
        && steps.stream()
            .skip(index + 1L)
            .anyMatch(step -> step.operation().effect() != Effect.READ);
  }

  /** Whether a subject that compares by identity hangs, and not within a few calls. */
  public boolean isHangAmongIdentities() {
    return isDeepHang() && failure.transcript().after().profile().comparesByIdentity();
  }

  /** Whether it hangs, and not within a few calls. */
  public boolean isDeepHang() {
    return failure.isTimeOut() && !isNeat();
  }

  /** Whether its program is as good as any. */
  public boolean isNeat() {
    return clumsiness() <= NEAT;
  }

  /** Lower for the program that a reader would rather see. */
  public int clumsiness() {
    boolean constructed =
        steps().stream().anyMatch(step -> step.operation().params().contains(Param.CAPACITY));
    int calls =
        steps().stream()
            .mapToInt(step -> step.operation().isBulk() ? Math.max(1, step.rows().size()) : 1)
            .sum();
    long instances = steps().stream().filter(step -> step.variant() == Variant.SAME_CLASS).count();
    long throwing = steps().stream().filter(step -> step.variant() == Variant.THROWS).count();
    return calls + 2 * (int) (instances + throwing) + (constructed ? 100 : 0);
  }
}
