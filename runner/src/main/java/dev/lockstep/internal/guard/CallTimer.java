package dev.lockstep.internal.guard;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * Measures how long a thread has been in one call, for a watcher that looks at it once a tick.
 *
 * <p>Time is charged only while the thread computes or waits, not while it queues for a core, so a
 * busy machine causes no false hang.
 */
public final class CallTimer {
  /** A thread that is blocked in I/O looks runnable and uses no CPU, so every tick must count. */
  private static final int LEAST_PART_OF_A_TICK = 10;

  private final Thread thread;
  private final long tickNanos;
  private long lastCpuNanos = -1;
  private long chargedNanos;

  /** The bean is slow to load, so that waits until some call has lasted a whole tick. */
  private static final class CpuClock {
    static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();
  }

  public CallTimer(Thread thread, Duration tick) {
    this.thread = thread;
    this.tickNanos = tick.toNanos();
  }

  /** Charges the call for the tick that has just passed. */
  public void tick() {
    long cpuNanos = CpuClock.BEAN.getThreadCpuTime(thread.getId());
    boolean computing =
        thread.getState() == Thread.State.RUNNABLE && lastCpuNanos >= 0 && cpuNanos >= 0;
    chargedNanos +=
        computing ? Math.max(cpuNanos - lastCpuNanos, tickNanos / LEAST_PART_OF_A_TICK) : tickNanos;
    lastCpuNanos = cpuNanos;
  }

  public boolean exceeds(Duration limit) {
    return chargedNanos > limit.toNanos();
  }
}
