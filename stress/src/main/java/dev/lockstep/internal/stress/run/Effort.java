package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.stress.fork.ForkJournal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How much to race: for a time, or until there are so many samples. Start-up comes on top. */
public record Effort(@Nullable Duration time, long samples) {
  /** A first guess, until a round has shown the real rate. */
  private static final long SAMPLES_A_SECOND = 500_000;

  private static final Duration SHORTEST_ROUND = Duration.ofSeconds(2);
  private static final Duration LONGEST_GUESS = Duration.ofMinutes(10);

  public static Effort of(Duration time) {
    return new Effort(time, 0);
  }

  public static Effort of(long samples) {
    return new Effort(null, samples);
  }

  /** From 0 to 1. */
  double fraction(ForkJournal.Progress done) {
    return Math.min(
        1,
        time == null
            ? (double) done.samples() / samples
            : (double) done.time().toMillis() / time.toMillis());
  }

  /** How long to race next; zero if the effort is spent, or too little is left for a start-up. */
  Duration left(ForkJournal.Progress done) {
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
    return Duration.ofMillis(
        Math.max(SHORTEST_ROUND.toMillis(), Math.min(LONGEST_GUESS.toMillis(), (long) millis)));
  }
}
