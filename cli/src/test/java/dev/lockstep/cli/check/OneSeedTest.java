package dev.lockstep.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each JVM has other identity hash codes, and another order in {@code Set.of} and reflection. */
@Tag("slow")
class OneSeedTest {
  @TempDir Path out;

  @Test
  void twoJvmsWithDifferentCoresPrintTheSameReport() {
    CliRun alone = check(1);

    assertThat(alone.status()).isEqualTo(1);
    assertThat(check(3).out()).isEqualTo(alone.out().replace("Count=1", "Count=3"));
  }

  private CliRun check(int cores) {
    return CliRun.of(
        "check",
        "fixture.ArmedMap",
        "--classpath=" + CliRun.FIXTURES,
        "--budget=300000",
        "--jvm-arg=-XX:ActiveProcessorCount=" + cores,
        "--out=" + out);
  }
}
