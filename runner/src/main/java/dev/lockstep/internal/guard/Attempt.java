package dev.lockstep.internal.guard;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Asks a question that the subject may spoil. Its faults are for the search to report. */
public final class Attempt {
  /** Ample for a few plain calls, once the subject's classes are loaded. */
  public static final Duration BRIEF = Duration.ofSeconds(1);

  private Attempt() {}

  /** Empty if the subject throws, or if one of its calls takes longer than the limit. */
  public static <T> Optional<T> of(Duration limit, Supplier<T> question) {
    try {
      return Optional.of(Watchdog.call(limit, question));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return Optional.empty();
    }
  }
}
