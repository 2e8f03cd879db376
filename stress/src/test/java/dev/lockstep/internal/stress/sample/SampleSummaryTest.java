package dev.lockstep.internal.stress.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.stress.CloseCountingMap;
import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.fork.ForkJournal;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.SampleOutcome;
import dev.lockstep.internal.stress.result.StressWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.TestResult;

/** Sampling that proves nothing must not read as evidence, nor as a failure. */
class SampleSummaryTest {
  private static final SamplePlan JUDGED =
      ScriptedRace.plan(Profiles.of(LinkedBlockingQueue::new), 0);

  /** A clean run, but for its first scenario. */
  private static EngineResult withFirst(
      SamplePlan plan, boolean overlapped, Damage damage, long count) {
    Map<SampleOutcome, Long> counts = ScriptedRace.counts(plan);
    counts.keySet().removeIf(each -> each.scenario() == 0);
    RaceVerdict verdict = damage == Damage.HANG ? RaceVerdict.HANG : RaceVerdict.of(damage);
    counts.put(new SampleOutcome(0, overlapped, verdict, "results", ""), count);
    return new SampleSummary(plan, new OutcomeCounts(counts)).result(List.of());
  }

  @Test
  void everyScenarioNeedsEnoughSamples() {
    assertThat(withFirst(JUDGED, true, Damage.NONE, SampleSummary.ENOUGH).doubts()).isEmpty();
    assertThat(withFirst(JUDGED, true, Damage.NONE, SampleSummary.ENOUGH - 1).doubts())
        .singleElement()
        .asString()
        .startsWith("Too few samples: in 1 of");
  }

  @Test
  void samplesWithoutOverlapDoNotCount() {
    assertThat(withFirst(JUDGED, false, Damage.NONE, 1_000_000).doubts()).hasSize(1);
  }

  @Test
  void runningOutOfMemoryIsADoubtAndNoFailure() {
    EngineResult result = withFirst(JUDGED, true, Damage.OUT_OF_MEMORY, SampleSummary.ENOUGH);
    assertThat(result.failures()).isEmpty();
    assertThat(result.doubts()).singleElement().asString().contains("out of memory");
  }

  @Test
  void aHangNeedsNoMoreSamples() {
    EngineResult result = withFirst(JUDGED, true, Damage.HANG, 1);
    assertThat(result.doubts()).isEmpty();
    assertThat(result.failures())
        .extracting(RaceFailure::verdict)
        .containsExactly(RaceVerdict.HANG);
  }

  @Test
  void damageToAnUnsynchronizedSubjectIsNoFailure() {
    EngineResult result =
        withFirst(ScriptedRace.plan(Profiles.of(HashMap::new), 0), false, Damage.LOST_UPDATE, 700);
    assertThat(result.failures()).isEmpty();
    assertThat(result.doubts()).isEmpty();
    assertThat(result.races().get(0).outcomes())
        .containsExactly(new RaceEntry.Outcome("lost update", true, 700, "results"));
  }

  @Test
  void aTestThatDidNotLoadIsAFailure() {
    TestResult unloaded = new TestResult(Status.API_MISMATCH);
    unloaded.addMessages(new IllegalStateException(new NoClassDefFoundError("com/acme/Gone")));
    assertThat(JcstressRun.failures(List.of(unloaded)))
        .containsExactly("java.lang.NoClassDefFoundError: com/acme/Gone");
  }

  @Test
  void aSequentialFaultIsLeftToCheck() {
    EngineResult result =
        ScriptedRace.of(
            Profiles.of(
                () ->
                    new ConcurrentHashMap<Object, Object>() {
                      @Override
                      public Object putIfAbsent(Object key, Object value) {
                        return put(key, value);
                      }
                    }),
            0);
    assertThat(result.failures()).isEmpty();
    assertThat(result.remarks()).singleElement().asString().contains("putIfAbsent");
  }

  @Test
  void planningClosesEachInstanceOnceItHasBeenRead() {
    List<CloseCountingMap> made = new ArrayList<>();
    assertThat(ScriptedRace.plan(CloseCountingMap.profile(made), 0).screening().remarks())
        .isEmpty();
    assertThat(made).extracting(CloseCountingMap::closes).containsOnly(1);
  }

  @Test
  void onlyOurOwnFolderIsEmptied(@TempDir Path folder) throws IOException {
    Path ours = folder.resolve("ours");
    StressWorkspace.open(ours).close();
    Path stale = Files.writeString(ours.resolve("fork-1.hang"), "");
    StressWorkspace.clear(ours);
    assertThat(stale).doesNotExist();
    assertThatThrownBy(() -> StressWorkspace.clear(folder)).hasMessageContaining("not Lockstep's");
    assertThat(ours).exists();
  }

  @Test
  void aBudgetEndsWhenItIsSpent() {
    ForkJournal.Totals done = new ForkJournal.Totals(Duration.ofSeconds(10), 1_000_000);
    assertThat(SampleBudget.of(Duration.ofSeconds(30)).left(done)).hasSeconds(20);
    assertThat(SampleBudget.of(Duration.ofSeconds(11)).left(done)).isZero();
    assertThat(SampleBudget.of(2_000_000).left(done)).hasSeconds(11);
    assertThat(SampleBudget.of(1_000_000).left(done)).isZero();
  }

  @Test
  void aRoundThatAHangCutShortDoesNotSetTheRate() {
    ForkJournal.Totals done = new ForkJournal.Totals(Duration.ofMillis(500), 22);
    assertThat(SampleBudget.of(60_000).left(done)).hasSeconds(4);
  }
}
