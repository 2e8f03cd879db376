package dev.lockstep.cli.mutate;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Which suites run, and how hard the models try. */
final class SuiteOptions {
  private static final int MOST_SEEDS = 1000;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds the models try, counting up from --seed. Default: 3.")
  int seeds = 3;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description = "The most steps for each mutant and seed. Default: ${DEFAULT-VALUE}.")
  String budget = "100000";

  @Option(
      names = "--matrix-budget",
      paramLabel = "STEPS",
      description =
          "How far the first seed goes on with a detected mutant, to learn which laws it breaks. Default: ${DEFAULT-VALUE}.")
  String matrixBudget = "20000";

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      split = ",",
      description = "Run only lockstep, guava-testlib or tests. Repeatable.")
  List<String> names = new ArrayList<>();

  MutationPlan plan(SubjectRequest subject, long firstSeed, boolean hasTests) {
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw new CannotCheckException("--seeds is a count. Give one from 1 to " + MOST_SEEDS + ".");
    }
    List<Suite> suites =
        names.isEmpty()
            ? Stream.of(Suite.values()).filter(suite -> hasTests || suite != Suite.TESTS).toList()
            : names.stream().map(Suite::named).toList();
    if (suites.contains(Suite.TESTS) && !hasTests) {
      throw new CannotCheckException(
          "The suite 'tests' needs your compiled tests. Add --tests, as in --tests target/test-classes.");
    }
    long steps = steps(budget);
    return new MutationPlan(
        List.of(subject),
        suites,
        LongStream.range(0, seeds).mapToObj(offset -> firstSeed + offset).toList(),
        steps,
        Math.min(steps, steps(matrixBudget)));
  }

  private static long steps(String text) {
    Budget parsed = Budget.parse(text);
    if (parsed.time() != null) {
      throw new CannotCheckException(
          "A budget of time would give each mutant other programs. Give steps, such as 100000.");
    }
    return parsed.steps();
  }
}
