package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.report.Report;
import java.util.HashSet;
import org.junit.jupiter.api.Test;

class PreparedSecondOpinionTest {
  /** Only a count of steps has the suite built beside the search, and only with a second thread. */
  @Test
  void theSameTestsRunWhereverTheSuiteIsBuilt() {
    Report alone = check(Budget.steps(3000), 1);

    assertThat(alone.secondOpinion().run()).isGreaterThan(100);
    assertThat(check(Budget.steps(3000), 2)).isEqualTo(alone);
  }

  private static Report check(Budget budget, int threads) {
    return Checks.result(HashSet::new, new Settings(1, budget, threads, true, true)).report();
  }
}
