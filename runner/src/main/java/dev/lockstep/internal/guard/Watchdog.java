package dev.lockstep.internal.guard;

import dev.lockstep.internal.element.KeyCallHook;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Runs a task on a thread of its own and stops any call in it that does not return. A {@link
 * CallTimer} measures the call's time, and a {@link HeapGuard} its memory.
 */
public final class Watchdog {
  /** Enough for a first call that loads a large library's classes. */
  public static final Duration PATIENT = Duration.ofSeconds(4);

  private static final Duration TICK = Duration.ofMillis(10);
  private static final Duration GRACE = Duration.ofMillis(150);

  private static final ThreadLocal<Boolean> BATCHING = ThreadLocal.withInitial(() -> false);

  static {
    KeyCallHook.set(Guard::poll);
  }

  private Watchdog() {}

  /**
   * Runs the task. A call that takes longer than {@code limit} since the last {@link Guard#beat}
   * gets a {@link Guard.Hang} thrown into it; what the task itself throws is rethrown here.
   *
   * @return false if the call could not be stopped, and its daemon thread was left behind
   */
  public static boolean run(Duration limit, Runnable task) {
    return run(Allowance.of(limit), task);
  }

  /** As {@link #run(Duration, Runnable)}, with a limit on what a call allocates too. */
  public static boolean run(Allowance allowance, Runnable task) {
    return finished(
            allowance,
            () -> {
              task.run();
              return task;
            })
        .isPresent();
  }

  /** Empty if a call could not be stopped. */
  private static <T> Optional<T> finished(Allowance allowance, Supplier<T> task) {
    Job<T> job = new Job<>(task);
    WatchedThread.submit(job);
    while (!ended(job)) {
      WatchedThread thread = job.thread();
      if (thread != null && !watch(job, thread, allowance)) {
        thread.abandon();
        return Optional.empty();
      } else if (thread != null && thread.isSuspect()) {
        thread.pardon();
      }
    }
    return Optional.of(job.result());
  }

  /** The result of one call into a subject. Throws {@link Guard.Hang} if it does not return. */
  public static <T> T call(Duration limit, Supplier<T> call) {
    if (limit.equals(PATIENT) && BATCHING.get()) {
      try {
        Guard.beat();
        return OpenInstances.closing(call);
      } finally {
        // This forgives a call that was overdue, so that the work can go on.
        Deadline.suspend(Guard::beat);
      }
    }
    return finished(Allowance.of(limit), call).orElseThrow(Guard.Hang::new);
  }

  /**
   * Does work that makes many a {@link #PATIENT} {@link #call}, all on one watched thread, as a
   * hand-over for each would cost more than the call. If one of them cannot be stopped, the work is
   * done again with a thread for each, so it must have no effect but its result.
   */
  public static <T> T batch(Supplier<T> work) {
    Supplier<T> batched =
        () -> {
          BATCHING.set(true);
          try {
            return work.get();
          } finally {
            BATCHING.remove();
          }
        };
    return BATCHING.get() ? work.get() : finished(Allowance.of(PATIENT), batched).orElseGet(work);
  }

  /** Watches one call after another. Gives false if one of them cannot be stopped. */
  private static boolean watch(Job<?> job, WatchedThread thread, Allowance allowance) {
    boolean stoppable = true;
    while (stoppable && !job.hasEnded()) {
      stoppable = watchCall(job, thread, allowance);
    }
    return stoppable;
  }

  /** A call that is overdue is first condemned, then stopped by force, and then given up. */
  private static boolean watchCall(Job<?> job, WatchedThread thread, Allowance allowance) {
    long beat = thread.beats();
    CallTimer timer = new CallTimer(thread, TICK);
    HeapGuard heap = new HeapGuard(thread, allowance);
    int stage = 0;
    while (!ended(job) && thread.beats() == beat) {
      if (stage == 0 && heap.isAllowanceSpent()) {
        thread.condemnForMemory(beat);
      }
      timer.tick();
      if (timer.exceeds(allowance.time().plus(GRACE.multipliedBy(stage)))) {
        stage++;
        if (stage == 1) {
          thread.condemn(beat);
        } else if (stage > 2 || !stop(thread)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Thread.stop works up to Java 19, and is the only way out of a loop that never polls. */
  private static boolean stop(Thread thread) {
    try {
      Thread.class.getMethod("stop").invoke(thread);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static boolean ended(Job<?> job) {
    if (Thread.currentThread() instanceof WatchedThread watcher) {
      // It does not hang while it watches another.
      watcher.renewAllowance();
    }
    try {
      return job.endsWithin(TICK.toMillis());
    } catch (InterruptedException e) {
      Optional.ofNullable(job.thread()).ifPresent(WatchedThread::abandon);
      Thread.currentThread().interrupt();
      throw new CancellationException("The check was interrupted.");
    }
  }
}
