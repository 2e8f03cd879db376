package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.score.MutantResult;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import java.util.List;

/** The tables of the CSV files. Columns may be added, but never renamed or removed. */
record Tables(Results results, Sources sources, Reasons reasons) {
  ReportTable<?> scores() {
    return new ReportTable<>(results.scores())
        .column("suite", MutationScore::name)
        .column("mutants", MutationScore::mutants)
        .column("killed", MutationScore::killed)
        .column("timed_out", MutationScore::timedOut)
        .column("survived", MutationScore::survived)
        .column("not_covered", MutationScore::notCovered)
        .column("errors", MutationScore::errors)
        .column("score", MutationScore::ofAll)
        .column("covered_score", MutationScore::ofCovered)
        .column("unique", MutationScore::unique);
  }

  ReportTable<?> mutants() {
    ReportTable<MutantResult> table =
        new ReportTable<>(results.mutantResults())
            .column("mutant", MutantResult::number)
            .column("class", row -> row.mutant().className())
            .column("method", row -> row.mutant().method())
            .column("descriptor", row -> row.mutant().descriptor())
            .column("line", row -> row.mutant().line())
            .column("mutator", row -> row.mutant().mutator())
            .column("mutation", row -> row.mutant().mutation());
    for (Suite suite : results.plan().suites()) {
      table.column(columnName(suite.id()), row -> row.status(List.of(suite)).id());
    }
    return table
        .column("only_suite", row -> row.detectors().size() == 1 ? row.detectors().get(0).id() : "")
        .column("only_law", row -> row.laws().size() == 1 ? row.laws().get(0) : "")
        .column(
            "reason", row -> row.detectors().isEmpty() ? reasons.of(row.mutant(), sources) : "");
  }

  ReportTable<?> matrix() {
    var table = new ReportTable<>(results.mutantResults()).column("mutant", MutantResult::number);
    for (String law : results.lawKills().stream().map(Results.LawKills::law).sorted().toList()) {
      table.column(columnName(law), row -> row.laws().contains(law) ? 1 : 0);
    }
    return table;
  }

  ReportTable<?> laws() {
    return new ReportTable<>(results.lawKills())
        .column("law", Results.LawKills::law)
        .column("kills", Results.LawKills::kills)
        .column("unique", Results.LawKills::unique)
        .column("in_smallest_set", law -> law.needed() ? 1 : 0);
  }

  ReportTable<?> curve() {
    return new ReportTable<>(results.curve().stream().flatMap(at -> at.seeds().stream()).toList())
        .column("steps", Results.SeedScore::steps)
        .column("seed", Results.SeedScore::seed)
        .column("detected", Results.SeedScore::detected)
        .column("score", Results.SeedScore::score);
  }

  ReportTable<?> leftOut() {
    return new ReportTable<>(results.leftOut())
        .column("suite", row -> row.suite().id())
        .column("subject", Results.LeftOut::subject)
        .column("check", Results.LeftOut::check);
  }

  /** Replaces hyphens, because R renames a column that has one. */
  private static String columnName(String id) {
    return id.replace('-', '_');
  }
}
