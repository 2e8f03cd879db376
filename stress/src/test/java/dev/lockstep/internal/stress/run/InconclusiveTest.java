package dev.lockstep.internal.stress.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.fork.ForkJournal;
import dev.lockstep.internal.stress.fork.SampleOutcome;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.result.RaceResult;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.TestResult;

/** A run that proves nothing must not read as a pass, nor as a finding. */
class InconclusiveTest {
  private static final RacePlan JUDGED = RacePlan.of(Profiles.of(LinkedBlockingQueue::new), 1);

  /** A clean run, but for its first scenario. */
  private static StressReport withFirst(
      RacePlan plan, boolean overlapped, Damage damage, long count) {
    Map<SampleOutcome, Long> counts = ScriptedRace.counts(plan);
    counts.keySet().removeIf(each -> each.scenario() == 0);
    counts.put(new SampleOutcome(0, overlapped, RaceVerdict.of(damage), "results"), count);
    return new StressReportBuilder(plan, counts).report(List.of());
  }

  @Test
  void everyScenarioNeedsEnoughSamples() {
    assertThat(withFirst(JUDGED, true, Damage.NONE, StressReportBuilder.ENOUGH).doubts()).isEmpty();
    assertThat(withFirst(JUDGED, true, Damage.NONE, StressReportBuilder.ENOUGH - 1).doubts())
        .singleElement()
        .asString()
        .startsWith("Too few samples: in 1 of");
  }

  @Test
  void samplesWithoutOverlapDoNotCount() {
    assertThat(withFirst(JUDGED, false, Damage.NONE, 1_000_000).doubts()).hasSize(1);
  }

  @Test
  void runningOutOfMemoryIsADoubtAndNoFinding() {
    StressReport result = withFirst(JUDGED, true, Damage.OUT_OF_MEMORY, StressReportBuilder.ENOUGH);

    assertThat(result.report().findings()).isEmpty();
    assertThat(result.doubts()).singleElement().asString().contains("out of memory");
  }

  @Test
  void oneHangIsConclusive() {
    StressReport result = withFirst(JUDGED, true, Damage.HANG, 1);

    assertThat(result.doubts()).isEmpty();
    assertThat(result.report().findings())
        .extracting(Finding::id)
        .containsExactly("race-progress/offer");
  }

  @Test
  void damageToAnUnsynchronizedSubjectIsNoFinding() {
    StressReport result =
        withFirst(RacePlan.of(Profiles.of(HashMap::new), 1), false, Damage.LOST_UPDATE, 700);

    assertThat(result.report().findings()).isEmpty();
    assertThat(result.doubts()).isEmpty();
    assertThat(result.races().get(0).outcomes())
        .containsExactly(new RaceResult.OutcomeCount("lost update", true, 700, "results"));
  }

  @Test
  void aTestThatDidNotLoadIsAFailure() {
    TestResult unloaded = new TestResult(Status.API_MISMATCH);
    unloaded.addMessages(new IllegalStateException(new NoClassDefFoundError("com/acme/Gone")));

    assertThat(JcstressRun.sum(List.of(unloaded)).failures())
        .containsExactly("java.lang.NoClassDefFoundError: com/acme/Gone");
  }

  @Test
  void aSequentialFaultIsLeftToCheck() {
    StressReport result =
        ScriptedRace.of(
            Profiles.of(
                () ->
                    new ConcurrentHashMap<Object, Object>() {
                      @Override
                      public Object replace(Object key, Object value) {
                        return put(key, value);
                      }
                    }));

    assertThat(result.report().findings()).isEmpty();
    assertThat(result.report().remarks()).singleElement().asString().contains("replace");
  }

  @Test
  void anUnmodifiableSubjectIsRefused() {
    assertThatThrownBy(() -> RacePlan.of(Profiles.of(List::of), 1))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("nothing to race");
  }

  @Test
  void onlyOurOwnFolderIsEmptied(@TempDir Path folder) throws IOException {
    Path ours = folder.resolve("ours");
    StressWorkspace.open(ours).close();
    Path stale = Files.writeString(ours.resolve("fork-1.hang"), "");
    StressWorkspace.open(ours).close();

    assertThat(stale).doesNotExist();
    assertThatThrownBy(() -> StressWorkspace.open(folder)).hasMessageContaining("not Lockstep's");
    assertThat(ours).exists();
  }

  @Test
  void aBudgetEndsWhenItIsSpent() {
    ForkJournal.Totals done = new ForkJournal.Totals(Duration.ofSeconds(10), 1_000_000, 0);

    assertThat(StressBudget.of(Duration.ofSeconds(30)).left(done)).hasSeconds(20);
    assertThat(StressBudget.of(Duration.ofSeconds(11)).left(done)).isZero();
    assertThat(StressBudget.of(2_000_000).left(done)).hasSeconds(11);
    assertThat(StressBudget.of(1_000_000).left(done)).isZero();
  }
}
