package dev.lockstep.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CallTimerTest {
  private static final Duration TICK = Duration.ofHours(10);

  private static CallTimer afterThreeTicks(Thread thread) {
    CallTimer timer = new CallTimer(thread, TICK);
    IntStream.range(0, 3).forEach(unused -> timer.tick());
    return timer;
  }

  @Test
  void aThreadThatIsNotRunnableIsChargedInFull() {
    assertThat(afterThreeTicks(new Thread(() -> {})).exceeds(Duration.ofHours(29))).isTrue();
  }

  @Test
  void aRunnableThreadThatGetsLittleCpuIsChargedATenth() {
    CallTimer timer = afterThreeTicks(Thread.currentThread());

    // The first tick counts in full, as there is no earlier reading to compare with.
    assertThat(timer.exceeds(Duration.ofHours(11))).isTrue();
    assertThat(timer.exceeds(Duration.ofHours(12))).isFalse();
  }
}
