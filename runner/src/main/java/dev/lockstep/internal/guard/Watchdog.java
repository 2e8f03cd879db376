package dev.lockstep.internal.guard;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.KeyCallHook;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Runs a task on a thread of its own and stops any call in it that does not return.
 *
 * <p>Time is charged only while the thread computes or waits, not while it queues for a core, so a
 * busy machine causes no false hang.
 */
public final class Watchdog {
  /** Enough for a first call that loads a large library's classes. */
  public static final Duration PATIENT = Duration.ofSeconds(4);

  private static final long TICK_MILLIS = 10;
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

  /** Loaded only once a call has taken a whole tick. */
  private static final class Threads {
    static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();
  }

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
    Job job = new Job(task);
    WatchedThread.submit(job);
    while (!ended(job)) {
      WatchedThread thread = job.thread();
      if (thread != null && !watch(job, thread, allowance)) {
        thread.abandon();
        return false;
      } else if (thread != null && thread.isSuspect()) {
        thread.pardon();
      }
    }
    job.rethrowFailure();
    return true;
  }

  /** The result of one call into a subject. Throws {@link Guard.Hang} if it does not return. */
  public static <T> T call(Duration limit, Supplier<T> call) {
    AtomicReference<T> result = new AtomicReference<>();
    if (!run(limit, () -> result.set(call.get()))) {
      throw new Guard.Hang();
    }
    return requireNonNull(result.get());
  }

  private static boolean watch(Job job, WatchedThread thread, Allowance allowance) {
    long limit = allowance.time().toNanos();
    long allocatedAtStart = 0;
    long beat = -1;
    long spent = 0;
    long lastCpu = -1;
    int stage = 0;
    while (!ended(job)) {
      if (thread.beats() != beat) {
        beat = thread.beats();
        spent = 0;
        lastCpu = -1;
        stage = 0;
        allocatedAtStart = allocated(thread, allowance);
        continue;
      }
      if (stage == 0 && allocated(thread, allowance) - allocatedAtStart > allowance.bytes()) {
        thread.starve(beat);
      }
      long cpu = Threads.BEAN.getThreadCpuTime(thread.getId());
      long tick = TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS);
      // A thread blocked in I/O looks runnable and uses no CPU, so every tick counts a little.
      boolean computing = thread.getState() == Thread.State.RUNNABLE && lastCpu >= 0 && cpu >= 0;
      spent += computing ? Math.max(cpu - lastCpu, tick / 10) : tick;
      lastCpu = cpu;
      if (spent > limit + stage * GRACE_NANOS) {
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

  /** Zero if it does not matter, or this JVM cannot tell. */
  private static long allocated(Thread thread, Allowance allowance) {
    return allowance.bytes() < Long.MAX_VALUE
            && Threads.BEAN instanceof com.sun.management.ThreadMXBean threads
        ? Math.max(0, threads.getThreadAllocatedBytes(thread.getId()))
        : 0;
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

  private static boolean ended(Job job) {
    try {
      return job.endsWithin(TICK_MILLIS);
    } catch (InterruptedException e) {
      Optional.ofNullable(job.thread()).ifPresent(WatchedThread::abandon);
      Thread.currentThread().interrupt();
      throw new CancellationException("The check was interrupted.");
    }
  }
}
