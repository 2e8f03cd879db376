package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.stress.fork.ForkJournal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How much to race: for a time, or until there are so many samples. Start-up comes on top. */
public record SampleBudget(@Nullable Duration time, long samples) {
  /** The rate that is assumed until a round has shown the real one. */
  private static final long SAMPLES_A_SECOND = 500_000;

  private static final long SAMPLES_A_SCENARIO = 10_000;
  private static final long SCENARIOS_A_SECOND = 25;
  private static final long MOST_SCENARIOS = 1200;
  private static final Duration SHORTEST_ROUND = Duration.ofSeconds(2);
  private static final Duration LONGEST_GUESS = Duration.ofMinutes(10);

  /** A round that a hang cuts short shows a rate far below the real one. */
  private static final int MOST_GROWTH = 8;

  public static SampleBudget of(Duration time) {
    return new SampleBudget(time, 0);
  }

  public static SampleBudget of(long samples) {
    return new SampleBudget(null, samples);
  }

  /** How many scenarios can each get enough samples, even on a busy machine. */
  int scenarios() {
    return (int)
        Math.min(
            MOST_SCENARIOS,
            time == null ? samples / SAMPLES_A_SCENARIO : SCENARIOS_A_SECOND * time.toSeconds());
  }

  /** The share of the budget that is spent, from 0 to 1. */
  double fraction(ForkJournal.Totals done) {
    return Math.min(
        1,
        time == null
            ? (double) done.samples() / samples
            : (double) done.time().toMillis() / time.toMillis());
  }

  /**
   * How long to race next. It is zero if the budget is spent, or if what is left is not worth
   * starting another JVM.
   */
  Duration left(ForkJournal.Totals done) {
    if (time != null) {
      Duration left = time.minus(done.time());
      return done.time().isZero() || left.compareTo(time.dividedBy(4)) > 0 ? left : Duration.ZERO;
    } else if (done.samples() >= samples) {
      return Duration.ZERO;
    }
    double perMilli =
        done.samples() == 0
            ? SAMPLES_A_SECOND / 1e3
            : (double) done.samples() / (double) done.time().toMillis();
    double millis = 1.1 * (double) (samples - done.samples()) / perMilli;
    long longest =
        done.samples() == 0
            ? LONGEST_GUESS.toMillis()
            : Math.min(LONGEST_GUESS.toMillis(), MOST_GROWTH * done.time().toMillis());
    return Duration.ofMillis(Math.max(SHORTEST_ROUND.toMillis(), Math.min(longest, (long) millis)));
  }
}
