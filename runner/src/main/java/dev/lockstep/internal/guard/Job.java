package dev.lockstep.internal.guard;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A task on its way through a {@link WatchedThread}. */
final class Job {
  private final Runnable task;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final @Nullable Deadline deadline = Deadline.current();
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile @Nullable WatchedThread thread;
  private volatile @Nullable Throwable failure;

  Job(Runnable task) {
    this.task = task;
  }

  void runOn(WatchedThread runner) {
    try {
      runner.setContextClassLoader(loader);
      Deadline.adopt(deadline);
      runner.beat();
      thread = runner;
      runAndClose(runner);
    } catch (Throwable anything) {
      failure = anything;
    } finally {
      done.countDown();
    }
  }

  private void runAndClose(WatchedThread runner) {
    try {
      task.run();
    } finally {
      // Closing gets an allowance of its own, and is owed even when the time is up.
      Deadline.adopt(null);
      runner.beat();
      OpenInstances.closeSince(0);
    }
  }

  /** Null until it has started. */
  @Nullable WatchedThread thread() {
    return thread;
  }

  boolean hasEnded() {
    return done.getCount() == 0;
  }

  boolean endsWithin(long millis) throws InterruptedException {
    return done.await(millis, TimeUnit.MILLISECONDS);
  }

  void rethrowFailure() {
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }
}
