package dev.lockstep.internal.guide;

/**
 * How many branches a program may still take. One that runs out has met a quadratic cost, as when
 * each removal scans a run of occupied slots, and its remaining steps could take minutes.
 */
final class BranchAllowance {
  private static final long MOST_SAVED = 30_000_000;
  private static final long EARNED_BY_A_STEP = 2000;

  /** Enough to find each element anew in a balanced tree. */
  private static final long EARNED_BY_AN_ELEMENT = 200;

  private long left = MOST_SAVED;

  /**
   * Takes in a call that counts as so many steps, had to visit so many elements, and took so many
   * branches.
   */
  void spend(int steps, int elements, long branches) {
    long earned = steps * EARNED_BY_A_STEP + elements * EARNED_BY_AN_ELEMENT;
    left = Math.min(MOST_SAVED, left + earned) - branches;
  }

  boolean isSpent() {
    return left < 0;
  }
}
