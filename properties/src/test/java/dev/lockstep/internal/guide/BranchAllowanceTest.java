package dev.lockstep.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BranchAllowanceTest {
  @Test
  void theAllowanceIsEarnedByStepsAndSavedOnlyUpToItsLimit() {
    BranchAllowance allowance = new BranchAllowance();
    for (int i = 0; i < 100_000; i++) {
      allowance.spend(1, 1000);
    }
    allowance.spend(1, 29_000_000);
    assertThat(allowance.isSpent()).isFalse();
    allowance.spend(1, 2_000_000);
    assertThat(allowance.isSpent()).isTrue();
  }
}
