package dev.lockstep.cli.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerTest {
  private static final Finding FINDING =
      new Finding(
          "size", Level.CONTRACT, "clear", "é\n", "", List.of(), "0", "1", List.of(), null, null);

  /** Reports a finding; then dies, or starts a process and answers with its id. */
  record Errand(boolean dies) implements Task<Long> {
    @Override
    public Class<Long> answerType() {
      return Long.class;
    }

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

  /** Loaded with guards. */
  public static class Misbehaving implements IntConsumer {
    @Override
    public void accept(int way) {
      while (way == 0) {
        Thread.onSpinWait();
      }
      switch (way) {
        case 1 -> System.exit(way);
        case 2 -> Runtime.getRuntime().exit(way);
        case 3 -> IntStream.of(way).forEach(System::exit);
        default -> Runtime.getRuntime().halt(way);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void guardsTurnHangsAndExitsIntoErrors(int way) throws Exception {
    try (GuardedLoader loader = new GuardedLoader(List.of("target/test-classes"))) {
      IntConsumer subject =
          (IntConsumer)
              loader.loadClass(Misbehaving.class.getName()).getConstructor().newInstance();

      assertThatThrownBy(
              () ->
                  Watchdog.run(Duration.ofMillis(way == 0 ? 30 : 9000), () -> subject.accept(way)))
          .isInstanceOf(way == 0 ? Guard.Hang.class : Guard.Exit.class);
    }
  }

  static class Hoarder {
    static final Map<String, long[]> PILE = new HashMap<>();
    static final List<String> NEEDED = new ArrayList<>(List.of("a"));
    static Object[] chain;
  }

  @Test
  void onlyStaticFieldsThatHoldMuchAreEmptied() {
    Hoarder.PILE.put("a", new long[3_000_000]);
    for (int i = 0; i < 200_000; i++) {
      Hoarder.chain = new Object[] {Hoarder.chain};
    }

    StaticFieldCleaner.release(Hoarder.class);

    assertThat(Hoarder.PILE).isEmpty();
    assertThat(Hoarder.chain == null).isTrue();
    assertThat(Hoarder.NEEDED).containsExactly("a");
  }

  @Test
  void aSubjectSeesNoneOfOurLibraries() throws Exception {
    try (GuardedLoader loader = new GuardedLoader(List.of())) {
      assertThatThrownBy(() -> loader.loadClass("com.google.common.collect.ImmutableList"))
          .isInstanceOf(ClassNotFoundException.class);
    }
  }
}
