package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.score.Mutant;
import dev.lockstep.internal.mutation.score.MutantResult;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The results as one page. */
final class MarkdownReport {
  private static final int MOST_LEFT_OUT = 20;
  private static final String PLACES = " for \\S+::\\S+$|(\\w+/)+";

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
    var table =
        new ReportTable<>(run)
            .column("Setting", Map.Entry::getKey)
            .column("Value", Map.Entry::getValue);
    section("Run", "The same settings give the same mutants and programs.", table);
    return page.toString();
  }

  private void scores() {
    var table =
        new ReportTable<>(results.scores())
            .column("Suite", MutationScore::name)
            .column("Killed", MutationScore::killed)
            .column("Timed out", MutationScore::timedOut)
            .column("Survived", MutationScore::survived)
            .column("Not covered", MutationScore::notCovered)
            .column("Errors", MutationScore::errors)
            .column("% of all", MutationScore::ofAll)
            .column("% of covered", MutationScore::ofCovered)
            .column("Only here", MutationScore::unique);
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
    Predicate<Long> round =
        steps -> steps == results.plan().budget() || (steps + "").matches("10+");
    var table =
        new ReportTable<>(results.curve().stream().filter(at -> round.test(at.steps())).toList())
            .column("Steps", Results.CurvePoint::steps)
            .column("Lowest %", Results.CurvePoint::min)
            .column("Mean %", Results.CurvePoint::mean)
            .column("Highest %", Results.CurvePoint::max);
    section(
        "Score against budget",
        "![Score against step budget](curve.svg)\n\nEach seed alone. The table above counts a mutant that any seed detects.",
        table);
  }

  private void laws() {
    List<Results.LawKills> laws = results.lawKills();
    var table =
        new ReportTable<>(laws)
            .column("Law", Results.LawKills::law)
            .column("Mutants that break it", Results.LawKills::kills)
            .column("And no other law", Results.LawKills::unique)
            .column("Smallest set", law -> law.needed() ? "yes" : "");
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
    var table =
        new ReportTable<>(mutantResults)
            .column("Class", row -> row.mutant().simpleClassName())
            .column("Method", row -> row.mutant().method())
            .column("Line", row -> String.valueOf(row.mutant().line()))
            // The class and method that PIT names in a description have columns of their own.
            .column("Mutation", row -> row.mutant().mutation().replaceAll(PLACES, ""))
            .column("Status", row -> row.status(results.plan().suites()).id().replace('_', ' '))
            .column(column, row -> cell.apply(row.mutant()));
    section(
        title,
        mutantResults.size() + " of " + results.mutantResults().size() + "." + remark,
        table);
  }

  private void leftOut() {
    if (results.leftOut().isEmpty()) {
      return;
    }
    List<Results.LeftOut> shown = new ArrayList<>();
    for (Suite suite : results.plan().suites()) {
      results.leftOut().stream()
          .filter(each -> each.suite() == suite)
          .limit(MOST_LEFT_OUT)
          .forEach(shown::add);
    }
    var table =
        new ReportTable<>(shown)
            .column("Suite", row -> row.suite().id())
            .column("Subject", Results.LeftOut::subject)
            .column("Check", Results.LeftOut::check);
    section(
        "Left out",
        "Checks that fail without mutation were not used. [left-out.csv](left-out.csv) names all "
            + results.leftOut().size()
            + ".",
        table);
  }

  private void section(String title, String text, ReportTable<?> table) {
    page.append("\n## ").append(title).append("\n\n").append(text).append("\n\n");
    page.append(table.markdown());
  }
}
