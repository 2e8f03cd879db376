package dev.lockstep.internal.stress.explore;

import java.util.Arrays;
import java.util.Set;

/** Counts the threads that the subject has started. Make it before the subject is loaded. */
final class ForeignThreads {
  private final Set<Thread> before = live();

  long count() {
    return live().stream()
        .filter(thread -> !before.contains(thread) && !thread.getName().startsWith("lockstep-"))
        .filter(thread -> !thread.getClass().getName().startsWith("sun.nio.ch.lincheck."))
        .count();
  }

  /** The JVM's own threads are in other groups. */
  private static Set<Thread> live() {
    Thread[] threads = new Thread[2 * Thread.activeCount() + 1];
    return Set.of(Arrays.copyOf(threads, Thread.enumerate(threads)));
  }
}
