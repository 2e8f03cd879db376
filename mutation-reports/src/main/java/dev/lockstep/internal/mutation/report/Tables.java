package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.score.Mutant;
import dev.lockstep.internal.mutation.score.MutantResult;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import java.util.ArrayList;
import java.util.List;

/** The tables of the CSV files. Columns may be added, but never renamed or removed. */
record Tables(Results results, Sources sources, Reasons reasons) {

  ReportTable scores() {
    ReportTable table =
        new ReportTable(
            "suite",
            "mutants",
            "killed",
            "timed_out",
            "survived",
            "not_covered",
            "errors",
            "score",
            "covered_score",
            "unique");
    for (MutationScore score : results.scores()) {
      table.add(
          score.name(),
          score.mutants(),
          score.killed(),
          score.timedOut(),
          score.survived(),
          score.notCovered(),
          score.errors(),
          score.ofAll(),
          score.ofCovered(),
          score.unique());
    }
    return table;
  }

  ReportTable mutants() {
    List<String> columns =
        new ArrayList<>(
            List.of("mutant", "class", "method", "descriptor", "line", "mutator", "mutation"));
    results.plan().suites().forEach(suite -> columns.add(column(suite.id())));
    columns.addAll(List.of("only_suite", "only_law", "reason"));
    ReportTable table = new ReportTable(columns);
    for (MutantResult mutantResult : results.mutantResults()) {
      Mutant mutant = mutantResult.mutant();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  mutantResult.number(),
                  mutant.className(),
                  mutant.method(),
                  mutant.descriptor(),
                  mutant.line(),
                  mutant.mutator(),
                  mutant.mutation()));
      results.plan().suites().forEach(suite -> row.add(mutantResult.status(List.of(suite)).id()));
      row.add(only(mutantResult.detectors().stream().map(Suite::id).toList()));
      row.add(only(mutantResult.laws()));
      row.add(mutantResult.detectors().isEmpty() ? reasons.of(mutant, sources) : "");
      table.add(row.toArray());
    }
    return table;
  }

  ReportTable matrix() {
    List<String> laws = results.lawKills().stream().map(Results.LawKills::law).sorted().toList();
    List<String> columns = new ArrayList<>(List.of("mutant"));
    laws.forEach(law -> columns.add(column(law)));
    ReportTable table = new ReportTable(columns);
    for (MutantResult mutantResult : results.mutantResults()) {
      List<Object> row = new ArrayList<>(List.of(mutantResult.number()));
      laws.forEach(law -> row.add(mutantResult.laws().contains(law) ? 1 : 0));
      table.add(row.toArray());
    }
    return table;
  }

  ReportTable laws() {
    ReportTable table = new ReportTable("law", "kills", "unique", "in_smallest_set");
    for (Results.LawKills law : results.lawKills()) {
      table.add(law.law(), law.kills(), law.unique(), law.needed() ? 1 : 0);
    }
    return table;
  }

  ReportTable curve() {
    ReportTable table = new ReportTable("steps", "seed", "detected", "score");
    List<Long> seeds = results.plan().seeds();
    for (Results.CurvePoint point : results.curve()) {
      for (int i = 0; i < seeds.size(); i++) {
        table.add(point.steps(), seeds.get(i), point.detected().get(i), point.scores().get(i));
      }
    }
    return table;
  }

  ReportTable leftOut() {
    ReportTable table = new ReportTable("suite", "subject", "check");
    results.leftOut().forEach(each -> table.add(each.suite().id(), each.subject(), each.check()));
    return table;
  }

  /** Replaces hyphens, because R renames a column that has one. */
  private static String column(String id) {
    return id.replace('-', '_');
  }

  private static String only(List<String> names) {
    return names.size() == 1 ? names.get(0) : "";
  }
}
