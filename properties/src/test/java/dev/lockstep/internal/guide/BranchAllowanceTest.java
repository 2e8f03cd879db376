package dev.lockstep.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BranchAllowanceTest {
  @Test
  void theAllowanceIsEarnedByStepsAndSavedOnlyUpToItsLimit() {
    BranchAllowance allowance = new BranchAllowance();
    for (int i = 0; i < 100_000; i++) {
      allowance.spend(1, 0, 1000);
    }
    allowance.spend(1, 0, 29_000_000);
    assertThat(allowance.isSpent()).isFalse();
    allowance.spend(1, 0, 2_000_000);
    assertThat(allowance.isSpent()).isTrue();
  }

  @Test
  void aWalkEarnsForEachElementButNotEnoughToScanForEach() {
    BranchAllowance allowance = new BranchAllowance();
    for (int i = 0; i < 100; i++) {
      allowance.spend(1, 70_000, 70_000 * 150);
    }
    assertThat(allowance.isSpent()).isFalse();
    allowance.spend(1, 7000, 7000 * 7000);
    assertThat(allowance.isSpent()).isTrue();
  }
}
