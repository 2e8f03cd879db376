package dev.lockstep.internal.stress.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.CloseCountingMap;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RacePlanTest {
  @Test
  void planningClosesEachInstanceOnceItHasBeenRead() {
    List<CloseCountingMap> made = new ArrayList<>();

    RacePlan plan = RacePlan.of(CloseCountingMap.profile(made), 1);

    assertThat(plan.differing()).isEmpty();
    assertThat(made).extracting(CloseCountingMap::closes).containsOnly(1);
  }
}
