package dev.lockstep.bench.survey;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Checks each subject of a table, and prints every failing finding for a reader to judge. A
 * reproducer that exits 1 shows that the behaviour is real, but not that it is a fault.
 */
public final class LibrarySurvey {
  private static final Path OUT = Path.of("bench", "target", "survey");

  private LibrarySurvey() {}

  /**
   * Runs from the root of the checkout. The first argument is the name of a bundled table, such as
   * {@code fresh.tsv}, or a file. A second that is no option is a pattern for the ids to run; the
   * others, such as {@code --budget 60s}, go to Lockstep.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(List.of(args));
    List<SurveyRow> rows;
    try {
      rows = takeRows(options);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    // The launcher builds a stale jar, which must not count as the first subject's time.
    new ProcessBuilder("./lockstep", "--version").inheritIO().start().waitFor();
    List<SurveyResult> results = new ArrayList<>();
    for (SurveyRow row : rows) {
      SurveyResult result = SurveyResult.of(row, OUT.resolve(row.id()), options);
      print(row, result);
      results.add(result);
    }
    printTotals(results);
  }

  /** Removes the table and the pattern from the arguments, and gives the rows that they select. */
  private static List<SurveyRow> takeRows(List<String> arguments) throws IOException {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("Usage: LibrarySurvey TABLE [ID-PATTERN] [OPTION...]");
    } else if (!Files.isRegularFile(Path.of("lockstep"))) {
      throw new IllegalArgumentException("Run this from the root of the checkout.");
    }
    List<SurveyRow> all = SurveyRow.read(arguments.remove(0));
    Pattern ids =
        Pattern.compile(
            arguments.isEmpty() || arguments.get(0).startsWith("-") ? "" : arguments.remove(0));
    List<SurveyRow> rows = all.stream().filter(row -> ids.matcher(row.id()).find()).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("No subject's id matches '" + ids + "'.");
    }
    return rows;
  }

  private static void print(SurveyRow row, SurveyResult result) {
    System.out.printf(
        "%n== %s: status %d, %.1f s, %d steps, %d failing%n",
        row.id(), result.status(), result.seconds(), result.steps(), result.alarms().size());
    result.errors().forEach(error -> System.out.println("  " + error));
    for (SurveyResult.Alarm alarm : result.alarms()) {
      SurveyReport.Found finding = alarm.finding();
      System.out.printf(
          "  %s %s (reproducer: %s)%n", finding.level(), finding.id(), alarm.outcome());
      finding.listing().forEach(line -> System.out.println("      " + line));
    }
  }

  private static void printTotals(List<SurveyResult> results) {
    System.out.printf(
        "%nSubjects: %d, in %.0f s and %d steps.%n",
        results.size(),
        results.stream().mapToDouble(SurveyResult::seconds).sum(),
        results.stream().mapToLong(SurveyResult::steps).sum());
    results.stream()
        .collect(groupingBy(SurveyResult::status, TreeMap::new, counting()))
        .forEach((status, count) -> System.out.printf("  status %d: %d%n", status, count));
    List<SurveyResult.Alarm> alarms =
        results.stream().flatMap(result -> result.alarms().stream()).toList();
    System.out.printf("Failing findings: %d.%n", alarms.size());
    alarms.stream()
        .collect(groupingBy(SurveyResult.Alarm::outcome, TreeMap::new, counting()))
        .forEach((outcome, count) -> System.out.printf("  reproducer %s: %d%n", outcome, count));
  }
}
