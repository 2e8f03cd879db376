package dev.lockstep.internal.source;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A program as it ran, up to the step that failed. It is enough to print the program, so printing
 * never depends on the subject's failing again.
 *
 * @param after the state after the failing step
 * @param thrown what that step threw, in words; null if it threw nothing
 */
public record Transcript(
    State after, Ruling.Objection objection, Outcome outcome, @Nullable String thrown) {
  public Law law() {
    return objection.law();
  }

  public Expected expected() {
    return objection.expected();
  }

  /** What the failing step did: fits after the word "was". */
  public String actual() {
    if (outcome instanceof Outcome.Stopped stopped && stopped.neverEnds()) {
      return "a call that never ends";
    } else if (outcome == Outcome.Stopped.OUT_OF_HEAP) {
      // Which of the two a replay meets depends on the heap and on timing.
      return "OutOfMemoryError, or over " + Outcome.Stopped.MOST_MEGABYTES + " MB allocated";
    } else if (outcome instanceof Outcome.ChangedArgument changed) {
      return Literals.text(new ArrayList<>(changed.after()));
    } else if (thrown != null) {
      return thrown;
    }
    boolean mute =
        outcome instanceof Outcome.Made
            || after.lastStep().operation().result() == Operation.Result.NOTHING;
    return mute ? "a normal return" : Literals.text(outcome.value());
  }
}
