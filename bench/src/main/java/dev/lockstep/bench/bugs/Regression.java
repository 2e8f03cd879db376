package dev.lockstep.bench.bugs;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.load.GuardedLoader;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints, as Markdown, after how many steps each tuned bug is found. Exits 1 if one is missed. */
@Command(name = "Regression", mixinStandardHelpOptions = true)
public final class Regression implements Callable<Integer> {
  @Mixin private final TunedBugs tuned = new TunedBugs();

  @Option(names = "--budget", description = "The most steps for one bug and seed.")
  private long budget = Budget.DEFAULT.steps();

  @Option(names = "--whole", description = "Spend the whole budget, and go by the final report.")
  private boolean whole;

  private Regression() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Regression()).execute(args));
  }

  @Override
  public Integer call() {
    return tuned.tabulate("Steps", this::hits);
  }

  private List<Optional<BugHunt.Hit>> hits(KnownBug bug) {
    return GuardedLoader.usingProbed(
        bug.request(bug.buggy()),
        (subject, claims) -> {
          BugHunt hunt = new BugHunt(bug, subject, claims);
          return tuned.seeds().stream().map(seed -> hunt.run(seed, budget, whole)).toList();
        });
  }
}
