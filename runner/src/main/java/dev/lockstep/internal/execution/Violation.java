package dev.lockstep.internal.execution;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.source.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * A step whose outcome the oracle does not permit.
 *
 * @param thrown what the subject threw, if anything
 * @param position the index of the step among those that the run performed
 * @param mayBeEviction whether the subject evicts, and the outcome is what an eviction would give
 */
public record Violation(
    StepResult result,
    Ruling.Objection objection,
    @Nullable Throwable thrown,
    int position,
    boolean mayBeEviction) {
  public Call call() {
    return result.call();
  }

  public Law law() {
    return objection.law();
  }

  /** Whether only the order is wrong, and no interface fixes that order. */
  public boolean isOfOrderAlone() {
    return objection.isOfOrderAlone();
  }

  public Transcript transcript() {
    String text =
        thrown == null
            ? null
            : thrown instanceof Guard.Exit ? thrown.getMessage() : Literals.text(thrown);
    return new Transcript(result.ruling().next(), objection, result.outcome(), text);
  }
}
