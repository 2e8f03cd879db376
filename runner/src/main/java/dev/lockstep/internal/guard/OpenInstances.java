package dev.lockstep.internal.guard;

import dev.lockstep.internal.subject.Adapter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a subject that this thread has made and must close: one on a file or off the
 * heap may allow only a few at a time. Whatever is still open when a watched task ends is closed
 * then.
 */
public final class OpenInstances {
  /** Room for a few programs with their copies, which is the most that any work compares. */
  private static final int MOST_IN_USE = 24;

  private static final ThreadLocal<Deque<AutoCloseable>> OPEN =
      ThreadLocal.withInitial(ArrayDeque::new);

  private OpenInstances() {}

  /** Remembers the instance if it needs closing, and gives it back. */
  public static <T> T track(T instance) {
    if (instance instanceof AutoCloseable closeable) {
      OPEN.get().addLast(closeable);
    }
    return instance;
  }

  /** As {@link #track}, on a watched thread. On any other, whoever made the instance closes it. */
  public static <T> T trackIfWatched(T instance) {
    return Thread.currentThread() instanceof WatchedThread ? track(instance) : instance;
  }

  /** Does the work, and then closes the instances that it has made, even if the time is up. */
  public static <T extends @Nullable Object> T closing(Supplier<T> work) {
    int open = mark();
    try {
      return work.get();
    } finally {
      if (mark() > open) {
        Deadline.suspend(() -> closeSince(open));
      }
    }
  }

  /** How many are open, to pass to {@link #closeSince}. */
  public static int mark() {
    return OPEN.get().size();
  }

  /** Closes those that were made after the mark was taken. */
  public static void closeSince(int mark) {
    Deque<AutoCloseable> open = OPEN.get();
    while (open.size() > mark) {
      Guard.beat();
      close(open.removeLast());
    }
  }

  /**
   * Closes all but the newest, for work that makes many and does not say when it is done with one.
   */
  public static void closeOld() {
    Deque<AutoCloseable> open = OPEN.get();
    while (open.size() > MOST_IN_USE) {
      Guard.beat();
      close(open.removeFirst());
    }
  }

  /** Closes an instance now, if it needs closing, and so that it is not closed again. */
  public static void close(Object adapted) {
    Object instance = Adapter.unwrap(adapted);
    if (instance instanceof AutoCloseable) {
      OPEN.get().removeIf(open -> open == instance);
    }
    try {
      if (instance instanceof AutoCloseable closeable) {
        closeable.close();
      }
    } catch (Exception | Error e) {
      // No law covers close, and a program may have left the instance in an undefined state.
    }
  }
}
