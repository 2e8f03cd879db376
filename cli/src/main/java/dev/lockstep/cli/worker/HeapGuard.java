package dev.lockstep.cli.worker;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Stops a call that fills the heap while there is still room to report it. It slows every loop and
 * cannot tell threads apart, so it is on only in a worker that was started with {@link #JVM_ARG}.
 */
public final class HeapGuard {
  private static final String PROPERTY = "lockstep.guardHeap";
  public static final String JVM_ARG = "-D" + PROPERTY + "=true";
  static final boolean ON = Boolean.getBoolean(PROPERTY);

  private static final int POLLS_PER_LOOK = 8;
  private static final Queue<Class<?>> SUBJECT_CLASSES = new ConcurrentLinkedQueue<>();
  private static int polls;

  private HeapGuard() {}

  static void watch(Class<?> type) {
    if (ON) {
      SUBJECT_CLASSES.add(type);
    }
  }

  /** Planted in a subject's loops. */
  public static void poll() {
    if (++polls % POLLS_PER_LOOK != 0 || usedShare() < 0.65) {
      return;
    }
    System.gc();
    // The lower mark keeps a heap that is merely busy from being collected at every look.
    if (usedShare() > 0.5) {
      SUBJECT_CLASSES.forEach(StaticFieldCleaner::release);
      throw new OutOfMemoryError("Java heap space");
    }
  }

  private static double usedShare() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) / jvm.maxMemory();
  }
}
