package dev.lockstep.internal.stress.fork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @Test
  void aHungForkLeavesItsCounts(@TempDir Path folder) throws IOException {
    Sighting lost = new Sighting(3, false, RaceVerdict.of(Damage.LOST_UPDATE), "\"a / b\" | null");
    Sighting hang = new Sighting(7, true, RaceVerdict.of(Damage.HANG), "thread 1 did not return");
    ForkJournal journal = new ForkJournal(folder);

    journal.noteHang(Map.of(lost.line(false), 42L, hang.line(false), 1L));

    assertThat(journal.salvage()).isEqualTo(Map.of(lost, 42L, hang, 1L));
    assertThat(journal.hungScenarios()).containsExactly(7);
  }

  @Test
  void jcstressIsGivenAGradeAndNoMarkup() {
    Sighting sighting = new Sighting(0, true, RaceVerdict.of(Damage.WRONG_ANSWER), "<script>&");

    assertThat(sighting.line(true)).startsWith(Sighting.FORBIDDEN).doesNotContain("<", ">", "&");
    assertThat(sighting.line(false)).startsWith(Sighting.DAMAGED);
  }
}
