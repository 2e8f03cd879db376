package dev.lockstep.internal.oracle;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Expected;
import org.jspecify.annotations.Nullable;

/**
 * The oracle's word on one outcome.
 *
 * @param law the law that the call was held to
 * @param objection null if the outcome is permitted
 * @param licence what permitted the subject to decline the call, if it did
 * @param resized whether the call changes the size of the reference
 * @param next the state that follows
 */
public record Ruling(
    Law law,
    @Nullable Objection objection,
    @Nullable Licence licence,
    boolean resized,
    State next) {
  /**
   * A broken law, and what it would have permitted.
   *
   * @param misordered whether the right elements came in the wrong order
   */
  public record Objection(Law law, Expected expected, boolean misordered) {
    public Objection(Law law, Expected expected) {
      this(law, expected, false);
    }

    /** Whether only the order is wrong, and no interface fixes that order. */
    public boolean isOfOrderAlone() {
      return misordered && law.trait() != null;
    }
  }
}
