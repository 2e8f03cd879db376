package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.score.Results;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Writes a run's results as files. Nothing in them depends on the time or the machine. */
public record ReportFiles(String title, Results results, Sources sources, Reasons reasons) {
  public static final String PAGE = "mutation.md";

  private static final int FORMAT = 1;

  /** The settings are what else it takes to repeat the run, such as an artifact's coordinates. */
  public void write(Path folder, List<Map.Entry<String, String>> settings) throws IOException {
    Files.createDirectories(folder);
    List<Map.Entry<String, String>> run = run(settings);
    var runTable =
        new ReportTable<>(run)
            .column("setting", Map.Entry::getKey)
            .column("value", Map.Entry::getValue);
    Tables tables = new Tables(results, sources, reasons);
    Map<String, ReportTable<?>> files =
        Map.of(
            "scores.csv", tables.scores(),
            "mutants.csv", tables.mutants(),
            "matrix.csv", tables.matrix(),
            "laws.csv", tables.laws(),
            "curve.csv", tables.curve(),
            "left-out.csv", tables.leftOut(),
            "run.csv", runTable);
    for (Map.Entry<String, ReportTable<?>> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().csv());
    }
    Files.writeString(
        folder.resolve(PAGE), new MarkdownReport(results, sources, reasons).write(title, run));
    if (results.curve().isEmpty()) {
      Files.deleteIfExists(folder.resolve("curve.svg"));
    } else {
      Files.writeString(folder.resolve("curve.svg"), new CurvePlot(results).draw());
    }
  }

  private List<Map.Entry<String, String>> run(List<Map.Entry<String, String>> settings)
      throws IOException {
    MutationPlan plan = results.plan();
    List<Map.Entry<String, String>> run = new ArrayList<>();
    run.add(Map.entry("format", String.valueOf(FORMAT)));
    for (SubjectRequest subject : plan.subjects()) {
      run.add(Map.entry("subject", subject.name()));
    }
    run.addAll(settings);
    plan.seeds().forEach(seed -> run.add(Map.entry("seed", seed.toString())));
    run.add(Map.entry("budget", String.valueOf(plan.budget())));
    run.add(Map.entry("matrix-budget", String.valueOf(plan.matrixBudget())));
    Properties versions = new Properties();
    try (InputStream in = ReportFiles.class.getResourceAsStream("versions.properties")) {
      versions.load(in);
    }
    versions.stringPropertyNames().stream()
        .sorted()
        .forEach(name -> run.add(Map.entry(name, versions.getProperty(name))));
    run.add(Map.entry("java", System.getProperty("java.version")));
    return run;
  }
}
