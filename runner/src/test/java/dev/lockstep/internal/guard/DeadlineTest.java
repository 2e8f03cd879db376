package dev.lockstep.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** A deadline stops watched work between two calls, wherever it was set. */
class DeadlineTest {
  @Test
  void itStopsWorkThatIsHandedToTheWatchdog() {
    assertThat(
            Deadline.run(
                Duration.ofMillis(20),
                () -> Watchdog.run(Watchdog.PATIENT, DeadlineTest::callForEver)))
        .isFalse();
    assertThat(Deadline.within(Duration.ofHours(1), () -> Watchdog.call(Watchdog.PATIENT, () -> 7)))
        .contains(7);
  }

  @Test
  void itCanBeSetInsideWatchedWorkAndEndsWithItsScope() {
    boolean finished =
        Watchdog.call(
            Watchdog.PATIENT,
            () -> {
              boolean inTime = Deadline.run(Duration.ofMillis(20), DeadlineTest::callForEver);
              Guard.beat();
              return inTime;
            });

    assertThat(finished).isFalse();
  }

  @Test
  void suspendedWorkIsDoneAfterTheTimeIsUp() {
    AtomicBoolean done = new AtomicBoolean();

    Deadline.run(
        Duration.ofNanos(-1),
        () -> Deadline.suspend(() -> Watchdog.run(Watchdog.PATIENT, () -> done.set(true))));

    assertThat(done).isTrue();
  }

  private static void callForEver() {
    while (true) {
      Guard.beat();
    }
  }
}
