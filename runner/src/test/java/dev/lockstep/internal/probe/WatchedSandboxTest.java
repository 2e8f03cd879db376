package dev.lockstep.internal.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.guard.Deadline;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class WatchedSandboxTest {
  @Test
  void aLookEndsAfterHalfAMinuteUnderABudgetOfStepsOrOfMuchTime() {
    assertThat(WatchedSandbox.timeLimit()).hasSeconds(30);
    assertThat(limitWithin(Duration.ofHours(1))).hasSeconds(30);
  }

  @Test
  void aLookTakesAtMostAQuarterOfAShortBudget() {
    assertThat(limitWithin(Duration.ofSeconds(100)))
        .isPositive()
        .isLessThanOrEqualTo(Duration.ofSeconds(25));
  }

  private static Duration limitWithin(Duration budget) {
    return Deadline.within(budget, WatchedSandbox::timeLimit).orElseThrow();
  }
}
