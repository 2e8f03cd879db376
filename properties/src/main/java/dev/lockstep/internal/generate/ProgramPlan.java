package dev.lockstep.internal.generate;

import dev.lockstep.internal.subject.Profile;

/**
 * The outline of one program. jqwik draws it, and an {@link ProgramGenerator} expands it into
 * steps.
 *
 * @param size the size that the shape aims at
 * @param openness the share, in eighths, of the operations that the program may use
 * @param auditGap about how many steps pass between full comparisons, beyond what one costs
 * @param nulls whether keys and values are sometimes null
 * @param seed decides all the rest
 */
public record ProgramPlan(
    Shape shape, int size, int openness, int auditGap, boolean nulls, long seed) {
  /** The program that fills the subject as probing does. */
  public static final ProgramPlan FILL =
      new ProgramPlan(Shape.FILL, Profile.PROBED_SIZE, 0, 0, false, 0);

  /** How the size moves. */
  public enum Shape {
    /** Wherever a few keys and chance take it. */
    TINY,
    GROW,
    /** Stays level while elements come and go. */
    CHURN,
    DRAIN,
    /** Fills and partly empties, again and again. */
    WAVES,
    /** Only inserts the plainest keys, in their order. */
    FILL
  }
}
