package dev.lockstep.cli.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.document.SubjectEntry;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that needs no race. The engines run in .ci/stress. */
class StressCommandTest {
  @TempDir Path folder;

  @Test
  void oneCoreIsTooFewForJcstress() {
    CliRun run =
        CliRun.of(
            "stress",
            "java.util.concurrent.ConcurrentLinkedQueue",
            "--engine=jcstress",
            "--jvm-arg=-XX:ActiveProcessorCount=1",
            "--out=" + folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .contains("Inconclusive", "jcstress needs two cores")
        .doesNotContain("Passes");
    SubjectEntry subject = ReportJson.read(folder).subjects().get(0);
    assertThat(subject.traits()).contains("thread-safe");
    assertThat(subject.error()).contains("one core");
  }

  @Test
  void anUnmodifiableSubjectIsRefused() {
    CliRun run = CliRun.of("stress", "--create=List.of()", "--out=" + folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("nothing to race");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBadBudgetIsRefusedBeforeAnythingStarts() {
    CliRun run = CliRun.of("stress", "java.util.HashMap", "--budget=long", "--out=" + folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Cannot read the budget 'long'").hasLineCount(1);
  }

  @Test
  void anUnknownEngineIsRefused() {
    CliRun run = CliRun.of("stress", "java.util.HashMap", "--engine=jpf", "--out=" + folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Unknown engine 'jpf'", "jcstress or lincheck").hasLineCount(1);
  }
}
