package dev.lockstep.cli.mutate;

import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.score.MutantResult;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.internal.terminal.Terminal.Style;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A run's results in the terminal. Long lists are cut short; the files have them whole. */
record MutationSummary(Terminal terminal, Results results) {
  private static final int MOST_LISTED = 12;

  void print(Path page) {
    printScores();
    if (results.plan().suites().contains(Suite.LOCKSTEP)) {
      printLaws();
      printCurve();
    }
    List<MutantResult> survivors = results.survivors(results.plan().suites());
    // Survivors are listed before uncovered mutants, because they say more about the tests.
    list(
        "Survivors, the covered ones first",
        survivors.stream()
            .sorted(
                Comparator.comparing(mutantResult -> mutantResult.status(results.plan().suites())))
            .map(mutantResult -> mutantResult.mutant().describe())
            .toList());
    list(
        "Left out, as they fail without mutation",
        results.leftOut().stream()
            .map(
                each ->
                    each.suite().id()
                        + "  "
                        + (each.suite() == Suite.TESTS ? each.subject() + "." : "")
                        + each.check())
            .toList());
    terminal.out().println("All tables: " + PlainText.line(page.toString()));
    terminal.out().println();
  }

  private void printScores() {
    int width = results.scores().stream().mapToInt(score -> score.name().length()).max().orElse(0);
    String name = "%-" + Math.max(width, "Suite".length()) + "s";
    heading(
        String.format(name, "Suite")
            + "  Killed  Timed out  Survived  Not covered  Errors  Of all  Of covered  Only here");
    for (MutationScore score : results.scores()) {
      terminal
          .out()
          .printf(
              Locale.ROOT,
              name + "  %6d  %9d  %8d  %11d  %6d  %5.1f%%  %9.1f%%  %9d%n",
              score.name(),
              score.killed(),
              score.timedOut(),
              score.survived(),
              score.notCovered(),
              score.errors(),
              score.ofAll(),
              score.ofCovered(),
              score.unique());
    }
    terminal.out().println();
  }

  private void printLaws() {
    List<Results.LawKills> laws = results.lawKills();
    List<Results.LawKills> needed = laws.stream().filter(Results.LawKills::needed).toList();
    heading(
        needed.size()
            + " of the "
            + laws.size()
            + " broken laws keep the score (kills, sole kills)");
    for (Results.LawKills law : needed) {
      terminal.out().printf("  %-26s %5d %5d%n", law.law(), law.kills(), law.unique());
    }
    terminal.out().println();
  }

  private void printCurve() {
    heading(
        "Score against steps, for the seeds "
            + results.plan().seeds().stream()
                .map(String::valueOf)
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", ")));
    for (Results.CurvePoint at : results.curve()) {
      if (at.steps() == results.plan().budget() || String.valueOf(at.steps()).matches("10+")) {
        terminal
            .out()
            .printf(
                Locale.ROOT,
                "  %,11d  %5.1f%%  (%.1f to %.1f)%n",
                at.steps(),
                at.mean(),
                at.min(),
                at.max());
      }
    }
    terminal.out().println();
  }

  private void list(String title, List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    heading(title);
    lines.stream()
        .limit(MOST_LISTED)
        .forEach(line -> terminal.out().println("  " + PlainText.line(line)));
    if (lines.size() > MOST_LISTED) {
      terminal.out().println("  and " + (lines.size() - MOST_LISTED) + " more");
    }
    terminal.out().println();
  }

  private void heading(String text) {
    terminal.out().println(terminal.paint(Style.BOLD, text));
  }
}
