package dev.lockstep.bench.jdk;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Check;
import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.Finding;
import java.util.Map;
import java.util.TreeMap;

/** Checks the JDK's collections with many seeds, and prints each finding that fails a run. */
public final class FalseAlarms {
  private FalseAlarms() {}

  /** Takes the first seed, the last seed and a budget. */
  public static void main(String[] args) {
    if (args.length != 3 || !args[0].matches("\\d{1,9}") || !args[1].matches("\\d{1,9}")) {
      System.err.println("Give the first seed, the last seed and a budget, as in: 1 20 2000000");
      System.exit(2);
    }
    long first = Long.parseLong(args[0]);
    Budget budget = Budget.parse(args[2]);
    Map<String, Integer> seedsByFinding = new TreeMap<>();
    for (long seed = first; seed <= Long.parseLong(args[1]); seed++) {
      // guava-testlib's tests do not depend on the seed.
      Settings settings =
          new Settings(
              seed, budget, Runtime.getRuntime().availableProcessors(), true, seed == first);
      for (Subject subject : JdkSubjects.all()) {
        for (Finding finding :
            Check.run(subject, Claims.NONE, settings, Progress.NONE).report().failures(false)) {
          if (seedsByFinding.merge(subject.name() + " " + finding.id(), 1, Integer::sum) == 1) {
            System.out.println(subject.name() + ", seed " + seed + ": " + finding);
          }
        }
      }
      System.out.println(
          "Java "
              + Runtime.version()
              + ", "
              + JdkSubjects.all().size()
              + " subjects, up to seed "
              + seed
              + ": "
              + seedsByFinding);
    }
  }
}
