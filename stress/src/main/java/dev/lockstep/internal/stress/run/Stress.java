package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.stress.fork.ForkConfig;
import dev.lockstep.internal.stress.fork.ForkJournal;
import dev.lockstep.internal.stress.fork.SampleOutcome;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * Stresses one subject.
 *
 * @param request how a fork makes the subject again
 * @param jvmArgs what a JVM needs in order to run the subject
 * @param directory where jcstress works and leaves its report; nothing is written elsewhere
 * @param progress is given the part done, from 0 to 1, every second
 */
public record Stress(
    SubjectRequest request,
    List<String> jvmArgs,
    long seed,
    StressBudget budget,
    Path directory,
    DoubleConsumer progress) {

  /** A hang ends its fork early, and a further round makes up for the time. */
  private static final int MOST_ROUNDS_WITH_HANGS = 3;

  /** Throws {@link CannotCheckException} if no race can be run at all. */
  public StressReport run(Profile profile) {
    RacePlan plan = RacePlan.of(profile, seed);
    if (Runtime.getRuntime().availableProcessors() < 2) {
      return new StressReportBuilder(plan, Map.of())
          .report(List.of("This JVM has one core, and a race needs two. Run where two are free."));
    }
    try (StressWorkspace workspace = StressWorkspace.open(directory)) {
      assign(plan, workspace.directory());
      return race(plan, workspace.directory());
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot work in "
              + directory
              + " ("
              + Literals.text(e)
              + "). Give another folder with --out.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted.");
    }
  }

  private void assign(RacePlan plan, Path workspace) throws IOException {
    Kind kind = plan.profile().kind();
    List<Integer> chosen = List.copyOf(plan.chosen().keySet());
    int fingerprint = ForkConfig.fingerprint(plan.all(), kind);
    new ForkConfig(request, seed, plan.resizeSizes(), chosen, fingerprint).writeTo(workspace);
    List<String> lines = new ArrayList<>();
    for (int index : chosen) {
      lines.add("#" + index + " " + plan.all().get(index).name());
      lines.addAll(ScenarioListing.of(plan.all().get(index), kind));
      lines.add("");
    }
    Files.write(workspace.resolve("scenarios.txt"), lines);
  }

  private StressReport race(RacePlan plan, Path workspace)
      throws IOException, InterruptedException {
    ForkJournal journal = new ForkJournal(workspace);
    Map<SampleOutcome, Long> counts = new HashMap<>();
    List<String> doubts = new ArrayList<>();
    Duration left = budget.left(journal.progress());
    JcstressRun.Tick tick = () -> progress.accept(budget.fraction(journal.progress()));
    int roundsWithHangs = 0;
    for (int round = 1; !left.isZero() && roundsWithHangs < MOST_ROUNDS_WITH_HANGS; round++) {
      int hungBefore = journal.hungForks();
      JcstressRun.RoundResult result = new JcstressRun(workspace, jvmArgs, round, left).run(tick);
      result.counts().forEach((outcome, count) -> counts.merge(outcome, count, Long::sum));
      int hung = journal.hungForks() - hungBefore;
      if (result.failures().size() > hung) {
        doubts.add(
            "A fork failed ("
                + String.join("; ", result.failures().stream().distinct().toList())
                + "). See the log in "
                + directory
                + ".");
        break;
      }
      roundsWithHangs += hung > 0 ? 1 : 0;
      left = hung == 0 && budget.time() != null ? Duration.ZERO : budget.left(journal.progress());
    }
    journal
        .countsOfHungForks()
        .forEach((outcome, count) -> counts.merge(outcome, count, Long::sum));
    return new StressReportBuilder(plan, counts).report(doubts);
  }
}
