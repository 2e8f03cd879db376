package dev.lockstep.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final Duration BRIEF = Duration.ofMillis(50);

  @Test
  void passesOnWhatTheTaskThrows() {
    assertThatThrownBy(() -> Watchdog.call(Watchdog.PATIENT, () -> List.of().iterator().next()))
        .isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void stopsALoopThatPollsAndSparesTheNextTask() {
    assertThatThrownBy(
            () -> Watchdog.run(BRIEF, () -> Stream.generate(() -> 0).forEach(turn -> Guard.poll())))
        .matches(Guard::isHang);

    assertThat(Watchdog.call(Watchdog.PATIENT, () -> Guard.isOverdue() || Thread.interrupted()))
        .isFalse();
  }

  @Test
  void stopsAGreedyCallLongBeforeTheHeapIsFull() {
    AtomicReference<byte[]> latest = new AtomicReference<>();
    Runnable greedy =
        () ->
            Stream.generate(() -> new byte[1000])
                .forEach(
                    more -> {
                      latest.set(more);
                      Guard.poll();
                    });

    assertThatThrownBy(() -> Watchdog.run(new Allowance(Duration.ofMinutes(1), 1 << 20), greedy))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void leavesBehindACallThatNothingCanStop() {
    Object lock = new Object();
    AtomicBoolean entered = new AtomicBoolean();

    synchronized (lock) {
      assertThat(
              Watchdog.run(
                  BRIEF,
                  () -> {
                    synchronized (lock) {
                      entered.set(true);
                    }
                  }))
          .isFalse();
      assertThat(entered).isFalse();
    }
  }

  @Test
  void theCallsOfABatchShareAThreadAndEachClosesItsOwnInstances() {
    AtomicBoolean closed = new AtomicBoolean();
    AutoCloseable instance = () -> closed.set(true);

    Thread thread =
        Watchdog.batch(
            () -> {
              Watchdog.call(Watchdog.PATIENT, () -> OpenInstances.track(instance));
              assertThat(closed).isTrue();
              assertThat(Watchdog.call(Watchdog.PATIENT, Thread::currentThread))
                  .isSameAs(Thread.currentThread());
              return Thread.currentThread();
            });

    assertThat(thread).isInstanceOf(WatchedThread.class);
  }

  @Test
  @Tag("slow")
  void aBatchGoesOnAfterACallThatHangs() {
    boolean overdue =
        Watchdog.batch(
            () -> {
              assertThatThrownBy(
                      () ->
                          Watchdog.call(
                              Watchdog.PATIENT,
                              () ->
                                  Stream.generate(() -> 0)
                                      .anyMatch(
                                          turn -> {
                                            Guard.poll();
                                            return false;
                                          })))
                  .matches(Guard::isHang);
              return Guard.isOverdue() || Thread.interrupted();
            });

    assertThat(overdue).isFalse();
  }

  @Test
  @Tag("slow")
  void aBatchWhoseThreadCannotBeStoppedIsDoneAgainOnTheCallersThread() {
    Object lock = new Object();

    synchronized (lock) {
      Thread last =
          Watchdog.batch(
              () -> {
                synchronized (lock) {
                  return Thread.currentThread();
                }
              });
      assertThat(last).isSameAs(Thread.currentThread());
    }
  }

  @Test
  void runsEachTaskWithTheCallersClassLoader() {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try {
      for (int i = 0; i < 20; i++) {
        ClassLoader loader = new ClassLoader(own) {};
        Thread.currentThread().setContextClassLoader(loader);

        assertThat(
                Watchdog.call(
                    Watchdog.PATIENT, () -> Thread.currentThread().getContextClassLoader()))
            .isSameAs(loader);
      }
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }
}
