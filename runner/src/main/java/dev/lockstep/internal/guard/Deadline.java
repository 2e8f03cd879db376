package dev.lockstep.internal.guard;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The moment by which a time budget must end. It binds the thread that sets it and all the work
 * that this thread hands to the {@link Watchdog}, which stops between two calls into the subject.
 */
public final class Deadline {
  private static final InheritableThreadLocal<@Nullable Deadline> CURRENT =
      new InheritableThreadLocal<>();

  private final long nanoTime;

  private Deadline(long nanoTime) {
    this.nanoTime = nanoTime;
  }

  /**
   * Does the work, and gives it up after {@code time}, or at an earlier deadline that is in force.
   *
   * @param time null to set no deadline of its own
   * @return empty if the time ran out first
   */
  public static <T> Optional<T> within(@Nullable Duration time, Supplier<T> work) {
    Deadline outer = CURRENT.get();
    if (time != null) {
      long end = System.nanoTime() + time.toNanos();
      adopt(outer != null && outer.nanoTime - end < 0 ? outer : new Deadline(end));
    }
    try {
      return Optional.of(work.get());
    } catch (PassedException e) {
      return Optional.empty();
    } finally {
      adopt(outer);
    }
  }

  /** As {@link #within}, for work without a result. False if the time ran out first. */
  public static boolean run(@Nullable Duration time, Runnable work) {
    return within(
            time,
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  /** Does a short piece of work whatever the time. */
  public static void suspend(Runnable work) {
    Deadline outer = CURRENT.get();
    adopt(null);
    try {
      work.run();
    } finally {
      adopt(outer);
    }
  }

  /** A share of the time that is left; null if no deadline is in force. */
  public static @Nullable Duration share(double fraction) {
    Deadline current = CURRENT.get();
    return current == null
        ? null
        : Duration.ofNanos((long) (fraction * (current.nanoTime - System.nanoTime())));
  }

  static @Nullable Deadline current() {
    return CURRENT.get();
  }

  /** A watched thread keeps it in a field as well, as it checks it before every call. */
  static void adopt(@Nullable Deadline deadline) {
    CURRENT.set(deadline);
    if (Thread.currentThread() instanceof WatchedThread thread) {
      thread.setDeadline(deadline);
    }
  }

  void check() {
    if (System.nanoTime() - nanoTime > 0) {
      throw new PassedException();
    }
  }

  /**
   * Unwinds the work. It is a cancellation, so that nothing takes it for a fault of the subject.
   */
  public static final class PassedException extends CancellationException {
    private static final long serialVersionUID = 1L;

    private PassedException() {
      super("The time budget is spent.");
    }
  }
}
