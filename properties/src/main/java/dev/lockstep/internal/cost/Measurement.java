package dev.lockstep.internal.cost;

import dev.lockstep.internal.guard.Watchdog;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Takes a measurement that the subject may spoil. Its faults are for other laws to report. */
final class Measurement {
  private static final Duration HANG_LIMIT = Duration.ofSeconds(1);

  private Measurement() {}

  static <T> Optional<T> of(Supplier<T> measurement) {
    try {
      return Optional.of(Watchdog.call(HANG_LIMIT, measurement));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return Optional.empty();
    }
  }
}
