package dev.lockstep.internal.check;

import dev.lockstep.report.CannotCheckException;
import java.util.concurrent.ThreadLocalRandom;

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

  /** One for the whole JVM, so that one number repeats all its checks. */
  private static final long RANDOM_SEED = ThreadLocalRandom.current().nextInt(1_000_000_000);

  public Settings(long seed, Budget budget, int threads, boolean shrink, boolean secondOpinion) {
    this(seed, budget, threads, shrink, secondOpinion, true);
  }

  public static Settings of(long seed, Budget budget) {
    return new Settings(seed, budget, Runtime.getRuntime().availableProcessors(), true, true);
  }

  /** Takes a whole number, or {@code random}. */
  public static long parseSeed(String text) {
    try {
      return text.strip().equals("random") ? RANDOM_SEED : Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new CannotCheckException(
          "Cannot read the seed '" + text + "'. Give a whole number, or 'random'.");
    }
  }
}
