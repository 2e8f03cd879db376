package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.stress.fork.ForkJournal;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.StressWorkspace;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * Samples a subject's races on real threads, with jcstress.
 *
 * @param directory where jcstress works and leaves its report; nothing is written elsewhere
 * @param progress is given the part done, from 0 to 1, every second
 */
public record JcstressEngine(
    RaceOrder order,
    List<String> jvmArgs,
    SampleBudget budget,
    Path directory,
    DoubleConsumer progress) {
  /** A hang ends its fork early, and a further round makes up for the time. */
  private static final int MOST_ROUNDS_WITH_HANGS = 2;

  private static final Duration TO_CONFIRM_A_HANG = Duration.ofSeconds(4);

  public EngineResult run(Profile profile) throws IOException, InterruptedException {
    if (Runtime.getRuntime().availableProcessors() < 2) {
      return EngineResult.none(
          "jcstress needs two cores, and this JVM has one core. Run where two are free, or use --engine lincheck.");
    }
    SamplePlan plan = SamplePlan.of(order, profile, budget.scenarios());
    if (plan.chosen().isEmpty()) {
      return EngineResult.none(
          plan.screening().doubts().stream()
              .findFirst()
              .orElse("It fails on one thread. Run lockstep check on it first."));
    }
    try (StressWorkspace workspace = StressWorkspace.open(directory)) {
      List<String> lines = new ArrayList<>();
      for (int index = 0; index < plan.chosen().size(); index++) {
        lines.add("#" + index + " " + plan.scenario(index).name());
        lines.addAll(plan.listing(index));
        lines.add("");
      }
      Files.write(workspace.directory().resolve("scenarios.txt"), lines);
      return race(plan, workspace.directory());
    }
  }

  private EngineResult race(SamplePlan plan, Path workspace)
      throws IOException, InterruptedException {
    ForkJournal journal = assign(plan, plan.indexes().boxed().toList(), workspace);
    List<String> doubts = new ArrayList<>();
    Duration left = budget.left(journal.progress());
    Runnable tick = () -> progress.accept(budget.fraction(journal.progress()));
    int roundsWithHangs = 0;
    for (int round = 1; !left.isZero() && roundsWithHangs < MOST_ROUNDS_WITH_HANGS; round++) {
      long hungBefore = journal.hangs().samples();
      List<String> failures = new JcstressRun(workspace, jvmArgs, round, left).run(tick);
      long hung = journal.hangs().samples() - hungBefore;
      if (journal.hungScenarios().size() == plan.chosen().size()) {
        break;
      } else if (failures.size() > hung) {
        String causes = String.join("; ", new LinkedHashSet<>(failures));
        doubts.add("A fork failed (" + causes + "). See the log in " + directory + ".");
        break;
      }
      roundsWithHangs += hung > 0 ? 1 : 0;
      left = hung == 0 && budget.time() != null ? Duration.ZERO : budget.left(journal.progress());
    }
    OutcomeCounts counts = journal.counts();
    Set<Integer> hung = journal.hungScenarios();
    if (!hung.isEmpty() && Scenarios.isJudged(plan.profile())) {
      // A machine that stalls looks like a hang, so new forks race those scenarios alone.
      ForkJournal again = assign(plan, hung, workspace.resolve("hangs"));
      var unused = new JcstressRun(again.directory(), jvmArgs, 1, TO_CONFIRM_A_HANG).run(tick);
      if (again.hungScenarios().isEmpty()) {
        counts = counts.where(outcome -> outcome.verdict().damage() != Damage.HANG);
        String name = plan.scenario(Collections.min(hung)).name();
        doubts.add(
            "A call in \""
                + name
                + "\" hung once, and not when it was raced again. Raise --budget.");
      }
    }
    return new SampleSummary(plan, counts).result(doubts);
  }

  private ForkJournal assign(SamplePlan plan, Collection<Integer> indexes, Path folder) {
    ForkJournal journal = new ForkJournal(folder);
    journal.assign(order.subject(), indexes.stream().collect(Collectors.toMap(i -> i, plan::text)));
    return journal;
  }
}
