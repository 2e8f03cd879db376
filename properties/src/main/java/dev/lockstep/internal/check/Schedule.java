package dev.lockstep.internal.check;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Shares a budget out among the phases of a check. A count of steps limits only the search. A time
 * covers every phase, though each gets a few seconds at least, which a cold JVM needs.
 */
final class Schedule {
  /**
   * Within a count of steps, the second opinion is prepared here, beside the rest of the search.
   */
  static final double BEFORE_PREPARING = 0.001;

  /**
   * Within a time, the search pauses here for the second opinion, and then takes what time is left.
   */
  static final double BEFORE_SECOND_OPINION = 0.75;

  private static final double FOR_PROBES = 0.4;
  private static final Duration LEAST_FOR_PROBES = Duration.ofSeconds(5);
  private static final Duration LEAST_FOR_A_PHASE = Duration.ofSeconds(2);

  private final Budget budget;
  private final long start = System.nanoTime();

  Schedule(Budget budget) {
    this.budget = budget;
  }

  long steps() {
    return budget.steps();
  }

  /** The share of the budget that is used, given the steps that are. */
  double used(long steps) {
    Duration time = budget.time();
    return time == null
        ? (double) steps / budget.steps()
        : (double) (System.nanoTime() - start) / time.toNanos();
  }

  boolean isTimed() {
    return budget.time() != null;
  }

  @Nullable Duration forProbes() {
    return atLeast(until(FOR_PROBES), LEAST_FOR_PROBES);
  }

  /** For work that must get done even when the time is nearly up. */
  @Nullable Duration forAPhase() {
    return atLeast(until(1), LEAST_FOR_A_PHASE);
  }

  /** The time until that share of the budget is used; null if the budget is no time. */
  @Nullable Duration until(double share) {
    Duration time = budget.time();
    return time == null
        ? null
        : Duration.ofNanos((long) (share * time.toNanos()) - (System.nanoTime() - start));
  }

  private static @Nullable Duration atLeast(@Nullable Duration time, Duration least) {
    return time == null || time.compareTo(least) > 0 ? time : least;
  }
}
