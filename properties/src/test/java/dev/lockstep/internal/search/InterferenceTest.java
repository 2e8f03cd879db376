package dev.lockstep.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The search's own threads must neither cause a finding nor excuse one. */
class InterferenceTest {
  /** Sound on one thread. It passes each element through a field that all instances share. */
  public static final class SharesScratch extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;
    private static volatile Object scratch;

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // Only gives another thread its chance.
    public boolean add(Object element) {
      scratch = element;
      Thread.yield();
      return super.add(scratch);
    }
  }

  /** Loses one element in a thousand, on any number of threads. */
  public static final class LosesSome extends ArrayList<Object> {
    private static final long serialVersionUID = 1L;
    private static final AtomicInteger CALLS = new AtomicInteger();

    @Override
    public boolean add(Object element) {
      return CALLS.incrementAndGet() % 1000 == 0 || super.add(element);
    }
  }

  @Test
  void staticScratchSpaceGivesTheResultOfOneThread() {
    Search alone = search(SharesScratch::new, 1);
    Search together = search(SharesScratch::new, 2);

    assertThat(together.bugs(Law::isContract)).isEmpty();
    assertThat(together.steps()).isEqualTo(alone.steps());
  }

  @Test
  void aFailureThatComesByChanceIsNotExcused() {
    assertThat(search(LosesSome::new, 2).bugs(Law::isContract)).isNotEmpty();
  }

  private static Search search(Supplier<?> factory, int threads) {
    // The traits are those of the sound superclass, so that no loss upsets a probe.
    Profile profile = Profiler.profile(Subject.of("list", null, ArrayList::new), Claims.NONE);
    Profile ofSubject =
        new Profile(
            Subject.of("list", null, factory),
            factory.get().getClass(),
            profile.family(),
            profile.keys(),
            profile.values(),
            profile.traits(),
            null,
            Set.of(),
            profile.probedSize(),
            List.of(),
            null);
    Search search = new Search(ofSubject, 1, threads, false, false, bug -> {});
    while (search.spent() < 20_000) {
      search.advance(20_000, null);
    }
    return search;
  }
}
