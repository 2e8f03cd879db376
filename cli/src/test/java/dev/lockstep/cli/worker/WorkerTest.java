package dev.lockstep.cli.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.check.Progress;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkerTest {
  private static final Finding FINDING =
      new Finding(
          "size", Level.CONTRACT, "clear", "é\n", "", List.of(), "0", "1", List.of(), null, null);

  /** Reports a finding; then dies, or starts a process and answers with its id. */
  record Errand(boolean dies) implements Task<Long> {

    @Override
    public Long run(Progress progress) {
      progress.found(FINDING);
      if (dies) {
        Runtime.getRuntime().halt(7);
      }
      try {
        return new ProcessBuilder("sleep", "60").start().pid();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Writes a file by a relative name, and answers with its path. */
  record Litter() implements Task<String> {
    @Override
    public String run(Progress progress) {
      try {
        Files.createDirectory(Path.of("litter"));
        return Files.createFile(Path.of("litter", "file")).toAbsolutePath().toString();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void aWorkerWorksInAFolderOfItsOwnWhichGoesWithIt() {
    Path written;
    try (Worker worker = new Worker(List.of())) {
      written = Path.of(worker.run(new Litter(), Progress.NONE));
      assertThat(written).exists();
    }

    assertThat(Path.of("litter")).doesNotExist();
    assertThat(written.getParent().getParent().getParent()).doesNotExist();
  }

  /** Answers with the worker's id. */
  record Identify() implements Task<Long> {
    @Override
    public Long run(Progress progress) {
      return ProcessHandle.current().pid();
    }
  }

  @ParameterizedTest
  @CsvSource({"-ea, true", "-da, false"})
  void aJvmThatWasStartedAheadServesOnlyTheSameArguments(String argument, boolean serves) {
    Worker.startAhead(List.of("-ea"));
    long ahead = ProcessHandle.current().children().findFirst().orElseThrow().pid();

    try (Worker worker = new Worker(List.of(argument))) {
      assertThat(worker.run(new Identify(), Progress.NONE) == ahead).isEqualTo(serves);
    }
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  void findingsOutliveAWorkerAndTheNextTaskGetsANewOne() throws Exception {
    List<Finding> found = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void advanced(double fraction) {}

          @Override
          public void found(Finding finding) {
            found.add(finding);
          }
        };
    long grandchild;
    try (Worker worker = new Worker(List.of())) {
      assertThatThrownBy(() -> worker.run(new Errand(true), progress))
          .isInstanceOf(WorkerLostException.class)
          .hasMessageContaining("status 7");
      assertThat(found).containsExactly(FINDING);

      grandchild = worker.run(new Errand(false), progress);
    }

    assertThat(ProcessHandle.current().descendants()).isEmpty();
    for (ProcessHandle dying : ProcessHandle.of(grandchild).stream().toList()) {
      assertThat(dying.onExit()).succeedsWithin(Duration.ofSeconds(30));
    }
  }
}
