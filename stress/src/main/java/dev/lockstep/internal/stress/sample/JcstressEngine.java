package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.stress.fork.ForkConfig;
import dev.lockstep.internal.stress.fork.ForkJournal;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.SampleOutcome;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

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
    assign(plan, plan.indexes().boxed().toList(), workspace);
    ForkJournal journal = new ForkJournal(workspace);
    Map<SampleOutcome, Long> counts = new HashMap<>();
    List<String> doubts = new ArrayList<>();
    Duration left = budget.left(journal.progress());
    JcstressRun.Tick tick = () -> progress.accept(budget.fraction(journal.progress()));
    int roundsWithHangs = 0;
    for (int round = 1;
        !left.isZero()
            && roundsWithHangs < MOST_ROUNDS_WITH_HANGS
            && journal.hungScenarios().size() < plan.chosen().size();
        round++) {
      int hungBefore = journal.hungForks();
      JcstressRun.RoundResult result = new JcstressRun(workspace, jvmArgs, round, left).run(tick);
      result.counts().forEach((outcome, count) -> counts.merge(outcome, count, Long::sum));
      int hung = journal.hungForks() - hungBefore;
      if (result.failures().size() > hung
          && journal.hungScenarios().size() < plan.chosen().size()) {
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
    Set<Integer> hung = journal.hungScenarios();
    if (!hung.isEmpty()
        && Scenarios.isJudged(plan.profile())
        && !hangsAgain(plan, hung, workspace, tick)) {
      counts.keySet().removeIf(outcome -> outcome.verdict().damage() == Damage.HANG);
      doubts.add(
          "A call in \""
              + plan.scenario(Collections.min(hung)).name()
              + "\" hung once, and not when it was raced again. Raise --budget.");
    }
    return new SampleSummary(plan, counts).result(doubts);
  }

  /** A machine that stalls looks like a hang, so new forks race those scenarios alone. */
  private boolean hangsAgain(
      SamplePlan plan, Set<Integer> hung, Path workspace, JcstressRun.Tick tick)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(workspace.resolve("hangs"));
    assign(plan, hung, folder);
    var unused = new JcstressRun(folder, jvmArgs, 1, TO_CONFIRM_A_HANG).run(tick);
    return new ForkJournal(folder).hungForks() > 0;
  }

  private void assign(SamplePlan plan, Collection<Integer> indexes, Path folder)
      throws IOException {
    Map<Integer, String> texts = new TreeMap<>();
    indexes.forEach(index -> texts.put(index, plan.text(index)));
    new ForkConfig(order.subject(), texts).writeTo(folder);
  }
}
