package dev.lockstep.cli.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.CliRun;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LawsCommandTest {
  @Test
  void theManualIsCurrent() throws Exception {
    assertThat(Files.readString(Path.of("../docs/laws.md")))
        .as("Refresh it: ./lockstep laws --markdown > docs/laws.md")
        .isEqualToNormalizingNewlines(CliRun.of("laws", "--markdown").out());
  }

  @Test
  void aFindingsIdLeadsToItsLawAndOperations() {
    assertThat(CliRun.of("laws", "replacement/replace").out())
        .containsSubsequence("replacement  (contract)", "Map.replace", "Operations:", "replaceAll")
        .doesNotContain("fail-fast");
  }
}
