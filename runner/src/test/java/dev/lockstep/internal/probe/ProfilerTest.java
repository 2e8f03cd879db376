package dev.lockstep.internal.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

@SuppressWarnings("serial")
public class ProfilerTest {
  /** Its int is a bound, in hundreds. */
  public static final class Paged extends LinkedHashMap<Object, Object> {
    private final int most;

    public Paged() {
      most = Integer.MAX_VALUE;
    }

    public Paged(int pages) {
      most = 100 * pages;
    }

    public Paged(int capacity, float loadFactor) {
      this();
    }

    public static Paged cache() {
      return new Paged(50);
    }

    public static Paged create() {
      return new Paged();
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
      return size() > most;
    }
  }

  @Test
  void aConstructorOrAFactoryThatSetsABoundIsNotUsed() {
    Profile profile =
        Profiler.ofJavaUtil(Subject.of(Constructors.find(Paged.class).orElseThrow()), Claims.NONE);

    assertThat(profile.habits())
        .contains(Habit.LOAD_FACTOR_CONSTRUCTOR)
        .doesNotContain(Habit.CAPACITY_CONSTRUCTOR);
    assertThat(profile.makers())
        .extracting(maker -> maker.executable().getName())
        .containsExactly("create");
  }

  @Test
  void aListThatCopiesItselfIsNotGrownAsItsAllocationsAreCounted() {
    Profile small =
        Profiler.ofJavaUtil(Subject.of("subject", null, CopyOnWriteArrayList::new), Claims.NONE);

    assertThat(Profiler.atScale(small, Claims.NONE).habits())
        .contains(Habit.QUICK)
        .doesNotContain(Habit.GROWS_CHEAPLY);
  }
}
