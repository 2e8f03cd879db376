package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.family.set.SetFamily;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that need tens of thousands of elements or calls are found, and shown as loops. */
public class LongProgramsTest {
  private static final Settings LONG = Checks.settings(1, 1_000_000, 2);

  /** Counts its elements in a char. */
  public static final class CharSize<K, V> extends HashMap<K, V> {
    @Override
    public int size() {
      return (char) super.size();
    }
  }

  /** Counts its offers in a short, and loses the one at which that overflows. */
  public static final class AgeingQueue<E> extends ArrayDeque<E> {
    private short offers;

    @Override
    public boolean offer(E element) {
      return (size() < 100 && ++offers == Short.MIN_VALUE) || super.offer(element);
    }
  }

  /** Takes out no more than 500 elements in one call. */
  public static final class KeepsTheLastOfMany<E> extends ArrayList<E> {
    @Override
    public boolean removeAll(Collection<?> unwanted) {
      return super.removeAll(
          size() > 500 && unwanted != this && unwanted.size() > 500
              ? unwanted.stream().limit(500).collect(Collectors.toSet())
              : unwanted);
    }
  }

  @Test
  @Tag("slow")
  void aFaultAbove65535ElementsIsOneLoopThatReplaysAndReproduces(@TempDir Path folder)
      throws Exception {
    Subject subject = Subject.of(Constructors.find(CharSize.class).orElseThrow());
    Finding finding = Checks.only(Checks.of(subject, Claims.NONE, LONG));

    assertThat(finding.steps())
        .hasSize(2)
        .first()
        .asString()
        .startsWith("for (int i = 0; i < 65536; i++) map.put(");
    assertThat(finding.program()).hasSizeLessThan(200);
    assertThat(FindingReplay.replay(subject, Claims.NONE, finding)).isPresent();
    assertThat(
            Reproducers.fail(
                List.of(
                    finding.reproducer(),
                    finding.reproducer().replace("new CharSize<>", "new java.util.HashMap<>")),
                folder))
        .containsExactly(true, false);
  }

  @Test
  void aFaultOfLongUseAtASmallSizeIsFound(@TempDir Path folder) throws Exception {
    Subject subject = Subject.of(Constructors.find(AgeingQueue.class).orElseThrow());
    Finding finding = Checks.only(Checks.of(subject, Claims.NONE, LONG));

    assertThat(finding.steps())
        .hasSizeLessThan(5)
        .anyMatch(step -> step.contains("queue.poll(); }"));
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }

  @Test
  @Tag("slow")
  void aFaultOfRemovingHundredsFromAListInOneCallIsFound(@TempDir Path folder) throws Exception {
    Subject subject = Subject.of(Constructors.find(KeepsTheLastOfMany.class).orElseThrow());
    Finding finding = Checks.only(Checks.of(subject, Claims.NONE, LONG));

    assertThat(finding.operation()).isEqualTo("removeAll");
    assertThat(finding.steps()).hasSizeLessThan(5);
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }

  @Test
  @Tag("slow")
  void aBoundAboveTheUsualSizesIsANoteAndNoFailure() {
    CheckResult result = Checks.result(() -> new LinkedBlockingQueue<>(20_000), LONG);

    assertThat(Checks.ids(result.report().findings())).containsExactly("inferred-licence/capacity");
    assertThat(result.reach().largestSize()).isEqualTo(20_000);
  }

  @Test
  void aLoopOfSlowCallsIsNoHang() {
    Supplier<Object> slow =
        () ->
            Saboteur.plant(
                new HashSet<>(),
                "add",
                call ->
                    call.after(() -> java.util.concurrent.locks.LockSupport.parkNanos(2_000_000)));
    Profile profile =
        Profiler.profile(
            Subject.of("subject", null, slow),
            Claims.parse(null, List.of("max-size=900"), List.of(), List.of(), List.of()));
    Step loop =
        Step.of(Step.ROOT, Catalog.loop(SetFamily.INSTANCE, Effect.INSERT).orElseThrow())
            .withRows(new Series(ElementType.INTEGER, null, Series.Direction.RISING, 0, 500));

    assertThat(
            Watchdog.call(
                    Duration.ofMillis(300), () -> new ProgramRun(profile).perform(loop).ruling())
                .objection())
        .isNull();
  }

  @Test
  @Tag("slow")
  void aSubjectWhoseCostIsQuadraticIsNotGrown() {
    assertThat(atScale(HashSet::new).has(Profile.Habit.GROWS_CHEAPLY)).isTrue();
    assertThat(
            atScale(java.util.concurrent.CopyOnWriteArraySet::new).has(Profile.Habit.GROWS_CHEAPLY))
        .isFalse();
  }

  private static Profile atScale(Supplier<?> factory) {
    return Profiler.atScale(
        Profiler.profile(Subject.of("subject", null, factory), Claims.NONE), Claims.NONE);
  }
}
