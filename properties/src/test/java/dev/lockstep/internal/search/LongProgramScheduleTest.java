package dev.lockstep.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongProgramScheduleTest {
  /** Is stopped in bulk calls once it is large. */
  private static final class StoppedWhenLarge extends ArrayList<Object> {
    @Override
    public boolean containsAll(Collection<?> others) {
      if (size() > 2000) {
        throw new Guard.Hang();
      }
      return super.containsAll(others);
    }

    @Override
    public boolean addAll(Collection<?> others) {
      if (size() > 2000) {
        throw new Guard.Hang();
      }
      return super.addAll(others);
    }
  }

  @Test
  void aBulkLookupIsExcusedForItsTimeOnlyIfBothSidesAreLarge() {
    assertThat(isExcused("containsAll", 2500)).isTrue();
    assertThat(isExcused("containsAll", 30)).isFalse();
    assertThat(isExcused("addAll", 2500)).isFalse();
  }

  private static boolean isExcused(String method, int asked) {
    int size = 2500;
    Profile profile =
        Profiler.profile(Subject.of("list", null, StoppedWhenLarge::new), Claims.NONE);
    List<Row> items =
        IntStream.range(0, size).mapToObj(i -> Row.of(profile.keys().get(0).nth(i), null)).toList();
    ProgramRun run = new ProgramRun(profile);
    run.perform(Step.of(Step.ROOT, Catalog.get("collection.addAll(elements)")).withRows(items));
    run.perform(
        Step.of(Step.ROOT, Catalog.get("collection." + method + "(elements)"))
            .withRows(items.subList(0, asked)));
    return new LongProgramSchedule(profile, 1).excuses(Failure.of(run).get(0), size);
  }
}
