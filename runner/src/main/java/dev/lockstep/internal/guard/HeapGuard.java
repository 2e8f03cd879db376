package dev.lockstep.internal.guard;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Stops a call that fills the heap while there is still room to report it. The call gets an {@link
 * OutOfMemoryError} at its next poll, once it has passed either of two limits:
 *
 * <ul>
 *   <li>What its {@link Allowance} lets it allocate, which the {@link Watchdog} checks every tick.
 *   <li>A share of the heap that stays in use. Checking this slows every loop and cannot tell
 *       threads apart, so it is done only in a JVM that was started with {@link #JVM_ARG}.
 * </ul>
 */
public final class HeapGuard {
  private static final String PROPERTY = "lockstep.guardHeap";
  public static final String JVM_ARG = "-D" + PROPERTY + "=true";

  /** Whether a class loader should plant calls to {@link #poll}. */
  public static final boolean LIMITS_HEAP_SHARE = Boolean.getBoolean(PROPERTY);

  private static final int POLLS_PER_CHECK = 8;
  private static final double SHARE_TO_COLLECT = 0.65;

  /** Well below the share to collect, or a busy heap would be collected at every check. */
  private static final double SHARE_TO_STOP = 0.5;

  private static final double NOTABLE_GROWTH = 0.25;
  private static final int RESERVE_BYTES = 2 << 20;

  /** Memory that is set aside, so that there is room to report a subject that filled the heap. */
  private static final AtomicReference<byte @Nullable []> RESERVE = new AtomicReference<>();

  private static final Set<Class<?>> SUBJECT_CLASSES = ConcurrentHashMap.newKeySet();
  private static int polls;

  /** Loading the bean and looking it up are both slow, so each is done once, on first use. */
  private static final class Management {
    static final Object THREADS = ManagementFactory.getThreadMXBean();
  }

  private final Thread thread;
  private final long allowedBytes;
  private final long allocatedAtStart;

  /** Starts to count what the thread's current call allocates. */
  HeapGuard(Thread thread, Allowance allowance) {
    this.thread = thread;
    this.allowedBytes = allowance.bytes();
    this.allocatedAtStart = allocated();
  }

  boolean isAllowanceSpent() {
    return allocated() - allocatedAtStart > allowedBytes;
  }

  /** Gives zero if there is no limit, or if this JVM does not count allocations. */
  private long allocated() {
    return allowedBytes < Long.MAX_VALUE && Management.THREADS instanceof ThreadMXBean threads
        ? Math.max(0, threads.getThreadAllocatedBytes(thread.getId()))
        : 0;
  }

  /** The bytes that the current thread has allocated; zero if this JVM does not count them. */
  public static long allocatedByThisThread() {
    return Management.THREADS instanceof ThreadMXBean threads
        ? threads.getCurrentThreadAllocatedBytes()
        : 0;
  }

  /** Names a class of the subject, whose static fields may be emptied if they fill the heap. */
  public static void watch(Class<?> type) {
    if (LIMITS_HEAP_SHARE) {
      SUBJECT_CLASSES.add(type);
    }
  }

  /** Checks the share of the heap that is in use. Calls are planted in a subject's loops. */
  public static void poll() {
    if (++polls % POLLS_PER_CHECK != 0 || usedShare() < SHARE_TO_COLLECT) {
      return;
    }
    System.gc();
    if (usedShare() > SHARE_TO_STOP) {
      new StaticFieldCleaner(SUBJECT_CLASSES).emptyLargeFields();
      throw outOfMemory();
    }
  }

  /** Whether most of the heap stays in use, and much more of it than the given earlier share. */
  public static boolean hasFilledSince(double earlierShare) {
    if (usedShare() < Math.max(SHARE_TO_COLLECT, earlierShare + NOTABLE_GROWTH)) {
      return false;
    }
    WeakReference<Object> canary = new WeakReference<>(new Object());
    System.gc();
    // A JVM may be told to ignore the request, and then nothing was measured.
    return canary.refersTo(null)
        && usedShare() > Math.max(SHARE_TO_STOP, earlierShare + NOTABLE_GROWTH);
  }

  static OutOfMemoryError outOfMemory() {
    return new OutOfMemoryError("Java heap space");
  }

  public static void keepReserve() {
    if (RESERVE.get() == null) {
      RESERVE.set(new byte[RESERVE_BYTES]);
    }
  }

  public static void releaseReserve() {
    RESERVE.set(null);
  }

  public static double usedShare() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) / jvm.maxMemory();
  }
}
