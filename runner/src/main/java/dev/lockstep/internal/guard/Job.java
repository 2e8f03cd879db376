package dev.lockstep.internal.guard;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A task on its way through a {@link WatchedThread}. */
final class Job<T> {
  private final Supplier<T> task;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final @Nullable Deadline deadline = Deadline.current();
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile @Nullable WatchedThread thread;
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;

  Job(Supplier<T> task) {
    this.task = task;
  }

  void runOn(WatchedThread runner) {
    try {
      runner.setContextClassLoader(loader);
      Deadline.adopt(deadline);
      runner.beat();
      thread = runner;
      result = OpenInstances.closing(task);
    } catch (Throwable anything) {
      failure = anything;
    } finally {
      done.countDown();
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

  /** What the task has returned; or throws what it threw. */
  T result() {
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
    return requireNonNull(result);
  }
}
