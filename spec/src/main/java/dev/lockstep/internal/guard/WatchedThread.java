package dev.lockstep.internal.guard;

import java.util.concurrent.atomic.AtomicLong;

/** A thread that runs a subject's code and shows its progress to a {@link Watchdog}. */
final class WatchedThread extends Thread {
  private static final long NEVER = -1;

  private final AtomicLong beats = new AtomicLong();

  /** The beat that took too long. A verdict that comes just too late then hits no later call. */
  private final AtomicLong condemned = new AtomicLong(NEVER);

  private volatile long starved = NEVER;
  private volatile boolean abandoned;

  WatchedThread(Runnable task) {
    super(task, "lockstep-subject");
    setDaemon(true);
  }

  void beat() {
    if (abandoned) {
      throw new Guard.Hang();
    }
    beats.setOpaque(beats.getPlain() + 1);
    if (condemned.get() != NEVER) {
      pardon();
      // The interrupt was meant for the call that is over.
      boolean unused = Thread.interrupted();
    }
  }

  long beats() {
    return beats.getOpaque();
  }

  boolean isCondemned() {
    return condemned.get() == beats();
  }

  void condemn(long beat) {
    if (condemned.getAndSet(beat) == NEVER) {
      Guard.ALARMS.incrementAndGet();
    }
    interrupt();
  }

  /** Condemns the call for what it allocates. */
  void starve(long beat) {
    starved = beat;
    condemn(beat);
  }

  boolean isStarved() {
    return starved == beats();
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
}
