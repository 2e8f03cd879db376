package dev.lockstep.internal.stress.fork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.SampleOutcome;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForkJournalTest {
  @Test
  void aHungForkLeavesItsCounts(@TempDir Path folder) {
    SampleOutcome lost =
        new SampleOutcome(
            3, false, RaceVerdict.of(Damage.LOST_UPDATE), "\"a / b\" | null", "[a / b, <null>]");
    SampleOutcome hang =
        new SampleOutcome(7, true, RaceVerdict.HANG, "thread 1 did not return", "");
    ForkJournal journal = new ForkJournal(folder);

    journal.note(new OutcomeCounts(Map.of(lost, 42L, hang, 1L)));

    assertThat(journal.counts().all()).isEqualTo(Map.of(lost, 42L, hang, 1L));
    assertThat(journal.hungScenarios()).containsExactly(7);
  }

  @Test
  void jcstressIsGivenAGradeAndNoMarkup() {
    SampleOutcome outcome =
        new SampleOutcome(0, true, RaceVerdict.of(Damage.WRONG_ANSWER), "<script>&", "<script>&");

    assertThat(outcome.line(true))
        .startsWith(SampleOutcome.FORBIDDEN)
        .doesNotContain("<", ">", "&");
    assertThat(outcome.line(false)).startsWith(SampleOutcome.DAMAGED);
  }
}
