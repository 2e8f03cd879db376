package dev.lockstep.internal.guard;

import dev.lockstep.internal.coverage.TracedThread;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A thread that runs a subject's code and shows its progress to a {@link Watchdog}. */
final class WatchedThread extends TracedThread {
  private static final long NEVER = -1;

  /** Probes make frames larger, so a call that overflows this stack overflows a usual one too. */
  private static final long STACK_BYTES = 6 << 20;

  private static final long IDLE_MILLIS = 50;
  private static final SynchronousQueue<Job<?>> HANDOVER = new SynchronousQueue<>();

  private static final VarHandle BEATS = beatsField();

  /**
   * Only this thread writes it. A fence for each of its two beats would cost a step a twentieth of
   * its time.
   */
  @SuppressWarnings("UnusedVariable") // Read through BEATS.
  private long beats;

  /** The beat that took too long. A verdict that comes just too late then hits no later call. */
  private final AtomicLong condemned = new AtomicLong(NEVER);

  private volatile long condemnedForMemory = NEVER;
  private volatile boolean abandoned;

  private volatile boolean suspect;
  private @Nullable Job<?> job;
  private @Nullable Deadline deadline;

  private WatchedThread(Job<?> first) {
    super("lockstep-subject", STACK_BYTES);
    job = first;
    setDaemon(true);
  }

  /** Starting a thread costs far more than a short task, so one that is idle gets it. */
  static void submit(Job<?> job) {
    if (!HANDOVER.offer(job)) {
      new WatchedThread(job).start();
    }
  }

  @Override
  public void run() {
    try {
      while (job != null) {
        job.runOn(this);
        job = null;
        pardon();
        // An interrupt or a stop may still be on its way to a thread that was once condemned.
        job = suspect || abandoned ? null : HANDOVER.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException | OutOfMemoryError unfit) {
      // The next job gets a new thread.
    }
  }

  void setDeadline(@Nullable Deadline until) {
    deadline = until;
  }

  void beat() {
    if (abandoned) {
      throw new Guard.Hang();
    } else if (deadline != null) {
      deadline.check();
    }
    beats++;
    if (condemned.get() != NEVER) {
      pardon();
      // The interrupt was meant for the call that is over.
      boolean unused = Thread.interrupted();
    }
  }

  /** As {@link #beat}, but it throws nothing, and pardons no call that is condemned already. */
  void renewAllowance() {
    if (condemned.get() == NEVER) {
      beats++;
    }
  }

  boolean isSuspect() {
    return suspect;
  }

  long beats() {
    return (long) BEATS.getVolatile(this);
  }

  boolean isCondemned() {
    return condemned.get() == beats();
  }

  void condemn(long beat) {
    suspect = true;
    if (condemned.getAndSet(beat) == NEVER) {
      Guard.ALARMS.incrementAndGet();
    }
    interrupt();
  }

  /** Condemns the call for what it allocates. */
  void condemnForMemory(long beat) {
    condemnedForMemory = beat;
    condemn(beat);
  }

  boolean isOutOfMemory() {
    return condemnedForMemory == beats();
  }

  void pardon() {
    if (condemned.getAndSet(NEVER) != NEVER) {
      Guard.ALARMS.decrementAndGet();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only a courtesy to the threads that go on.
  void abandon() {
    abandoned = true;
    setPriority(MIN_PRIORITY);
  }

  private static VarHandle beatsField() {
    try {
      return MethodHandles.lookup().findVarHandle(WatchedThread.class, "beats", long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The field is in this class.", e);
    }
  }
}
