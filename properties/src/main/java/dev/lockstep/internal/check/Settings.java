package dev.lockstep.internal.check;

/**
 * How to run a check.
 *
 * @param threads how many programs run at once; the result does not depend on it
 * @param shrink false to report failures as they were generated, which is quicker
 * @param secondOpinion whether guava-testlib runs too
 * @param guided false to search blind, for a comparison
 */
public record Settings(
    long seed, Budget budget, int threads, boolean shrink, boolean secondOpinion, boolean guided) {
  public static final long DEFAULT_SEED = 1;

  public Settings(long seed, Budget budget, int threads, boolean shrink, boolean secondOpinion) {
    this(seed, budget, threads, shrink, secondOpinion, true);
  }

  public static Settings of(long seed, Budget budget) {
    return new Settings(seed, budget, Runtime.getRuntime().availableProcessors(), true, true);
  }
}
