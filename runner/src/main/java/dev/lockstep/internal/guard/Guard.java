package dev.lockstep.internal.guard;

import dev.lockstep.internal.outcome.Traversals;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The points at which a subject can be stopped. A class loader may plant calls to {@link #poll} in
 * a subject's loops, and put {@link #exit} in place of its calls that end the JVM.
 */
public final class Guard {
  /** How many threads are condemned now, so that polling is one read while all is well. */
  static final AtomicInteger ALARMS = new AtomicInteger();

  private Guard() {}

  /**
   * Throws {@link Hang}, or runs out of memory early, if the watchdog has given up on the current
   * call.
   */
  public static void poll() {
    if (isOverdue()) {
      throw ((WatchedThread) Thread.currentThread()).isOutOfMemory()
          ? HeapGuard.outOfMemory()
          : new Hang();
    }
  }

  /** Whether the watchdog has given up on the current call. */
  public static boolean isOverdue() {
    return ALARMS.get() != 0
        && Thread.currentThread() instanceof WatchedThread thread
        && thread.isCondemned();
  }

  @SuppressWarnings("DoNotCallSuggester") // Calls are planted in bytecode.
  public static void exit(int status) {
    throw new Exit(status);
  }

  /** Tells the watchdog that a new call into the subject starts, with a fresh allowance. */
  public static void beat() {
    if (Thread.currentThread() instanceof WatchedThread thread) {
      thread.beat();
    }
  }

  /**
   * Tells the watchdog that the current call is loading a class. A first call may start a whole
   * language's runtime, and no endless loop goes on needing new classes.
   */
  public static void noteClassLoading() {
    if (Thread.currentThread() instanceof WatchedThread thread) {
      thread.renewAllowance();
    }
  }

  /** Whether the throwable means that the call was stopped for running too long. */
  public static boolean isHang(Throwable thrown) {
    return thrown instanceof Hang
        || thrown instanceof Traversals.EndlessError
        || thrown.getClass().getName().equals("java.lang.ThreadDeath");
  }

  /** Whether the throwable means that the call would have taken the JVM down with it. */
  public static boolean isFatal(Throwable thrown) {
    return thrown instanceof Exit || thrown instanceof VirtualMachineError;
  }

  /** Ends a call that does not end by itself. */
  public static final class Hang extends Error {
    private static final long serialVersionUID = 1L;

    public Hang() {
      super("did not return", null, false, false);
    }
  }

  /** Stands in for the end of the JVM. */
  public static final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    Exit(int status) {
      super("System.exit(" + status + ")");
    }
  }
}
