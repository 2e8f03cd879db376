package dev.lockstep.internal.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReplayerTest {
  @Test
  void aSubjectThatIsCostlyToMakeGetsFewerReplaysButEnoughToShrink() {
    assertThat(replaysWithin100000Steps(0)).isGreaterThan(2000);
    assertThat(replaysWithin100000Steps(1_000_000)).isBetween(150, 250);
  }

  private static int replaysWithin100000Steps(int slots) {
    AtomicInteger capacity = new AtomicInteger();
    Subject subject = Subject.of("subject", null, () -> new ArrayList<>(capacity.get()));
    Replayer replayer = Replayer.of(Profiler.profile(subject, Claims.NONE), Law.SIZE, 100_000);
    capacity.set(slots);
    int replays = 0;
    for (; !replayer.isSpent(); replays++) {
      replayer.run(List.of());
    }
    return replays;
  }
}
