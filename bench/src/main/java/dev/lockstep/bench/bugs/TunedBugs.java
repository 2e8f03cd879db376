package dev.lockstep.bench.bugs;

import dev.lockstep.internal.check.Settings;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose among the bugs that Lockstep was tuned on, and the table of a run. */
final class TunedBugs {
  @Parameters(arity = "0..1", description = "A pattern for the ids to run.")
  private Pattern ids = Pattern.compile("");

  @Option(names = "--skip", description = "A pattern for the ids to leave out, such as mapdb.")
  private Pattern skipped = Pattern.compile("^$");

  @Option(names = "--seeds", split = ",", description = "The seeds to run each bug with.")
  private List<Long> seeds = List.of(Settings.DEFAULT_SEED);

  List<Long> seeds() {
    return seeds;
  }

  /** The rows of the three tables, but for the races. */
  static Stream<KnownBug> all() {
    return Stream.of("real", "held-out", "own-methods")
        .flatMap(table -> KnownBug.all(table + "-bugs.tsv").stream())
        .filter(bug -> !bug.isRace());
  }

  /**
   * Prints a row for each bug, and gives the exit status.
   *
   * @param search gives a bug's result for each seed
   */
  int tabulate(String unit, Function<KnownBug, List<Optional<BugHunt.Hit>>> search) {

    List<KnownBug> bugs =
        all()
            .filter(bug -> ids.matcher(bug.id()).find() && !skipped.matcher(bug.id()).find())
            .toList();
    if (bugs.isEmpty()) {
      System.out.println("No bug's id matches " + ids + ".");
      return 2;
    }
    System.out.printf(
        "| Bug | %s at the seeds %s | Found as | Seconds |%n|---|--:|---|--:|%n", unit, seeds);
    long found = 0;
    for (KnownBug bug : bugs) {
      long start = System.nanoTime();
      List<Optional<BugHunt.Hit>> hits = quietly(() -> search.apply(bug));
      found += hits.stream().filter(Optional::isPresent).count();
      System.out.printf(
          "| %s | %s | %s | %.1f |%n",
          bug.id(),
          hits.stream()
              .map(hit -> hit.map(each -> "%,d".formatted(each.work())).orElse("missed"))
              .collect(Collectors.joining(" / ")),
          hits.stream()
              .flatMap(Optional::stream)
              .map(hit -> "`" + hit.id() + "`")
              .distinct()
              .collect(Collectors.joining(", ")),
          (System.nanoTime() - start) / 1e9);
    }
    int runs = bugs.size() * seeds.size();
    System.out.printf("%nFound in %d of %d runs.%n", found, runs);
    return found == runs ? 0 : 1;
  }

  /** Some subjects print a warning in each call. */
  private static <T> T quietly(Supplier<T> work) {
    PrintStream err = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      return work.get();
    } finally {
      System.setErr(err);
    }
  }
}
