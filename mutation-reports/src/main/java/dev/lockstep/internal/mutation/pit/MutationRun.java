package dev.lockstep.internal.mutation.pit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Carries out a plan in other JVMs, and leaves their results in the workspace. */
public final class MutationRun {
  private static final Duration POLL = Duration.ofMillis(300);

  /** Is told the progress of a run. */
  public interface Listener {
    /** The total counts only covered mutants, and is 0 while the suite runs without mutation. */
    void advanced(Suite suite, int done, int total);
  }

  private MutationRun() {}

  /**
   * Throws {@link CannotCheckException} if the subject cannot be made or has no mutants.
   *
   * @param keptLog where PIT's output goes if it breaks off
   */
  public static ProbedSubject run(
      MutationPlan plan,
      PitSettings setup,
      MutationWorkspace workspace,
      Path keptLog,
      Listener listener) {
    workspace.save(plan);
    workspace.save(setup);
    Path log = workspace.root().resolve("pit.log");
    try {
      int status;
      try (ChildJvm pit = ChildJvm.start(command(setup, workspace), Path.of(""), log)) {
        while (!pit.endsWithin(POLL)) {
          tell(plan, workspace, listener);
        }
        status = pit.exitStatus();
      }
      CannotCheckException refusal = workspace.load(CannotCheckException.class).orElse(null);
      if (refusal != null) {
        throw refusal;
      } else if (!plan.suites().stream().allMatch(suite -> hasEnded(workspace, suite))
          || status != 0) {
        Files.createDirectories(keptLog.toAbsolutePath().resolve("..").normalize());
        Files.copy(log, keptLog, StandardCopyOption.REPLACE_EXISTING);
        throw new CannotCheckException(
            "PIT broke off ("
                + complaint(log)
                + "). Check that --classpath has all that the subject and its tests need; PIT's output is in "
                + keptLog
                + ".");
      } else if (plan.suites().contains(Suite.TESTS)
          && covered(workspace.journal(Suite.TESTS)) == 0) {
        throw new CannotCheckException(
            "No passing test in --tests reaches the mutated classes. Check that it names the compiled tests, and that --classpath has all that they need.");
      }
      return workspace.load(ProbedSubject.class).orElseThrow();
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot run PIT (" + e + "). Check that the temporary folder is writable.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static JvmCommand command(PitSettings setup, MutationWorkspace workspace) {
    List<String> options =
        new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + workspace.root()));
    options.addAll(setup.jvmArgs());
    return new JvmCommand(options, PitMain.class, List.of(workspace.root().toString()));
  }

  private static void tell(MutationPlan plan, MutationWorkspace workspace, Listener listener) {
    List<Suite> begun =
        plan.suites().stream().filter(suite -> Files.exists(workspace.folder(suite))).toList();
    if (!begun.isEmpty()) {
      Suite suite = begun.get(begun.size() - 1);
      SuiteJournal journal = workspace.journal(suite);
      int total = covered(journal);
      listener.advanced(suite, Math.min(total, journal.read(Event.BEGAN).size()), total);
    }
  }

  private static int covered(SuiteJournal journal) {
    return journal.read(Event.PLANNED).stream().mapToInt(row -> Integer.parseInt(row.get(0))).sum();
  }

  private static boolean hasEnded(MutationWorkspace workspace, Suite suite) {
    return Files.exists(workspace.folder(suite).resolve("mutations.xml"));
  }

  private static String complaint(Path log) throws IOException {
    List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
    return lines.stream()
        .filter(line -> line.matches(".*(Exception|Error|SEVERE|Unrecognized).*"))
        .findFirst()
        .orElse("its JVM ended early")
        .strip();
  }
}
