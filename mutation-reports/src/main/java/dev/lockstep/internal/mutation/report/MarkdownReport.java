package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.score.Mutant;
import dev.lockstep.internal.mutation.score.MutantResult;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The results as one page. */
final class MarkdownReport {
  private static final int MOST_LEFT_OUT = 20;

  private final Results results;
  private final Sources sources;
  private final Reasons reasons;
  private final StringBuilder page = new StringBuilder();

  MarkdownReport(Results results, Sources sources, Reasons reasons) {
    this.results = results;
    this.sources = sources;
    this.reasons = reasons;
  }

  String write(String title, List<Map.Entry<String, String>> run) {
    page.append("# Mutation report: ").append(ReportTable.escape(title)).append('\n');
    scores();
    if (results.plan().suites().contains(Suite.LOCKSTEP)) {
      curve();
      laws();
    }
    missedByModels();
    survivors();
    leftOut();
    ReportTable table = new ReportTable("Setting", "Value");
    run.forEach(entry -> table.add(entry.getKey(), entry.getValue()));
    section("Run", "The same settings give the same mutants and programs.", table);
    return page.toString();
  }

  private void scores() {
    ReportTable table =
        new ReportTable(
            "Suite",
            "Killed",
            "Timed out",
            "Survived",
            "Not covered",
            "Errors",
            "% of all",
            "% of covered",
            "Only here");
    for (MutationScore score : results.scores()) {
      table.add(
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
    section(
        "Scores",
        "PIT made "
            + results.mutantResults().size()
            + " mutants. One is detected if it was killed or timed out; \"only here\" counts those that no other suite detects."
            + (results.metEveryMutant(Suite.TESTS)
                ? ""
                : " The tests met only the mutants that the models left."),
        table);
  }

  private void curve() {
    ReportTable table = new ReportTable("Steps", "Lowest %", "Mean %", "Highest %");
    for (Results.CurvePoint point : results.curve()) {
      if (point.steps() == results.plan().budget() || (point.steps() + "").matches("10+")) {
        table.add(point.steps(), point.min(), point.mean(), point.max());
      }
    }
    section(
        "Score against budget",
        "![Score against step budget](curve.svg)\n\nEach seed alone. The table above counts a mutant that any seed detects.",
        table);
  }

  private void laws() {
    List<Results.LawKills> laws = results.lawKills();
    ReportTable table =
        new ReportTable("Law", "Mutants that break it", "And no other law", "Smallest set");
    laws.forEach(law -> table.add(law.law(), law.kills(), law.unique(), law.needed() ? "yes" : ""));
    section(
        "Laws",
        laws.stream().filter(Results.LawKills::needed).count()
            + " of these "
            + laws.size()
            + " laws keep the models' score, and no fewer do. [matrix.csv](matrix.csv) has each mutant by law.",
        table);
  }

  private void missedByModels() {
    if (results.plan().suites().containsAll(List.of(Suite.LOCKSTEP, Suite.TESTLIB))) {
      List<MutantResult> missed =
          results.survivors(List.of(Suite.LOCKSTEP)).stream()
              .filter(mutantResult -> mutantResult.isDetectedBy(Suite.TESTLIB))
              .toList();
      list("Detected by guava-testlib and not by the models", "", missed, "Code", sources::line);
    }
  }

  private void survivors() {
    boolean explained = !reasons.byKey().isEmpty();
    list(
        "Survivors",
        explained ? " The reasons are model-labelled." : "",
        results.survivors(results.plan().suites()),
        explained ? "Reason" : "Code",
        explained ? mutant -> reasons.of(mutant, sources) : sources::line);
  }

  private void list(
      String title,
      String remark,
      List<MutantResult> mutantResults,
      String column,
      Function<Mutant, String> cell) {
    if (mutantResults.isEmpty()) {
      page.append("\n## ").append(title).append("\n\nNone.\n");
      return;
    }
    ReportTable table = new ReportTable("Class", "Method", "Line", "Mutation", "Status", column);
    for (MutantResult mutantResult : mutantResults) {
      Mutant mutant = mutantResult.mutant();
      table.add(
          mutant.simpleClassName(),
          mutant.method(),
          String.valueOf(mutant.line()),
          // The class and method that PIT names in a description have columns of their own.
          mutant.mutation().replaceAll(" for \\S+::\\S+$", "").replaceAll("(\\w+/)+", ""),
          mutantResult.status(results.plan().suites()).id().replace('_', ' '),
          cell.apply(mutant));
    }
    section(
        title,
        mutantResults.size() + " of " + results.mutantResults().size() + "." + remark,
        table);
  }

  private void leftOut() {
    if (results.leftOut().isEmpty()) {
      return;
    }
    ReportTable table = new ReportTable("Suite", "Subject", "Check");
    for (Suite suite : results.plan().suites()) {
      results.leftOut().stream()
          .filter(each -> each.suite() == suite)
          .limit(MOST_LEFT_OUT)
          .forEach(each -> table.add(suite.id(), each.subject(), each.check()));
    }
    section(
        "Left out",
        "Checks that fail without mutation were not used. [left-out.csv](left-out.csv) names all "
            + results.leftOut().size()
            + ".",
        table);
  }

  private void section(String title, String text, ReportTable table) {
    page.append("\n## ").append(title).append("\n\n").append(text).append("\n\n");
    page.append(table.markdown());
  }
}
