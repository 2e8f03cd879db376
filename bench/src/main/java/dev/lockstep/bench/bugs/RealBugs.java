package dev.lockstep.bench.bugs;

import dev.lockstep.bench.bugs.TestlibComparison.SuiteVerdict;
import dev.lockstep.internal.document.FindingEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints, as Markdown, which bugs of the table Lockstep and guava-testlib each find. */
public final class RealBugs {
  private static final Path OUT = Path.of("bench", "target", "real-bugs");

  private RealBugs() {}

  /**
   * Runs from the root of the checkout. {@code --first-sight} takes the bugs that nothing was tuned
   * on, {@code --held-out} a further table that was tuned on, and {@code --own-methods} those in
   * methods that guava-testlib never calls. A first argument that is no option is a pattern for the
   * ids to run; the others, such as {@code --budget 60s}, go to Lockstep.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(List.of(args));
    String table =
        Stream.of("held-out", "first-sight", "own-methods")
                .filter(name -> options.remove("--" + name))
                .findFirst()
                .orElse("real")
            + "-bugs.tsv";
    Pattern ids =
        Pattern.compile(
            options.isEmpty() || options.get(0).startsWith("-") ? "" : options.remove(0));
    List<KnownBug> bugs =
        KnownBug.all(table).stream()
            .filter(bug -> !bug.isRace() && ids.matcher(bug.id()).find())
            .toList();
    if (bugs.isEmpty() || !Files.isExecutable(Path.of("lockstep"))) {
      System.err.println(
          bugs.isEmpty()
              ? "No bug's id matches " + ids + "."
              : "Run this from the root of the checkout.");
      System.exit(2);
    }
    System.out.println(
        "| Bug | Lockstep's finding | Level | Steps | Findings | guava-testlib |\n|---|---|---|--:|--:|---|");
    List<Row> rows = new ArrayList<>();
    for (KnownBug bug : bugs) {
      Row row =
          new Row(
              bug,
              new BugSearch(bug, OUT, options).findings(),
              table.startsWith("own") ? SuiteVerdict.NOT_ASKED : TestlibComparison.of(bug));
      System.out.println(row);
      rows.add(row);
    }
    summarize(rows);
  }

  private static void summarize(List<Row> rows) {
    int[] steps =
        rows.stream()
            .flatMap(row -> row.best().stream())
            .mapToInt(finding -> finding.steps().size())
            .sorted()
            .toArray();
    System.out.printf(
        "%nLockstep: %d of %d. guava-testlib: %d (the table's labels: %d).%n",
        steps.length,
        rows.size(),
        rows.stream().filter(row -> row.rival == SuiteVerdict.FINDS).count(),
        rows.stream().filter(row -> row.bug.labelled()).count());
    if (steps.length > 0) {
      System.out.printf(
          "Median steps: %d. Most findings for one bug: %d.%n",
          steps[steps.length / 2],
          rows.stream().mapToInt(row -> row.findings.size()).max().orElseThrow());
    }
  }

  private record Row(KnownBug bug, List<FindingEntry> findings, SuiteVerdict rival) {
    /** One that is named for the bug's method, if there is one. */
    Optional<FindingEntry> best() {
      return findings.stream()
          .min(
              Comparator.comparing(
                      (FindingEntry finding) -> !bug.methods().contains(finding.operation()))
                  .thenComparing(FindingEntry::level)
                  .thenComparing(finding -> finding.steps().size()));
    }

    @Override
    public String toString() {
      String ours =
          best()
              .map(
                  finding ->
                      "`"
                          + finding.id()
                          + "` | "
                          + finding.level()
                          + " | "
                          + finding.steps().size()
                          + " | "
                          + findings.size())
              .orElse("missed | | | 0");
      return "| " + bug.id() + " | " + ours + " | " + rival + " |";
    }
  }
}
