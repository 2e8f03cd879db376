package dev.lockstep.bench.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What came of checking one subject with the command line.
 *
 * @param seconds the wall time of the check, without the reproducers
 * @param errors why the check was inconclusive, if it was
 */
record SurveyResult(
    int status, double seconds, long steps, List<Alarm> alarms, List<String> errors) {
  /** A finding that fails the run. */
  record Alarm(SurveyReport.Found finding, ReproducerOutcome outcome) {}

  static SurveyResult of(SurveyRow row, Path folder, List<String> options)
      throws IOException, InterruptedException {
    Path file = folder.resolve("report.json");
    Path log = folder.resolve("output.txt");
    Files.createDirectories(folder);
    // A run that writes no report must not be judged by that of an earlier one.
    Files.deleteIfExists(file);
    List<String> command = new ArrayList<>(List.of("./lockstep", "check"));
    command.addAll(row.arguments());
    command.addAll(List.of("--out", folder.toString()));
    command.addAll(options);

    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!Files.exists(file)) {
      return new SurveyResult(status, seconds, 0, List.of(), List.of("No report; see " + log));
    }

    SurveyReport report = SurveyReport.read(file);
    long steps = 0;
    List<Alarm> alarms = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (SurveyReport.Checked subject : report.subjects()) {
      steps += subject.steps();
      if (subject.error() != null) {
        errors.add(subject.error());
      }
      for (SurveyReport.Found finding : subject.findings()) {
        if (finding.fails(report.strict())) {
          alarms.add(new Alarm(finding, reproduce(finding, folder, subject.origin().location())));
        }
      }
    }
    return new SurveyResult(status, seconds, steps, alarms, errors);
  }

  private static ReproducerOutcome reproduce(
      SurveyReport.Found finding, Path folder, SurveyReport.Place place)
      throws IOException, InterruptedException {
    return finding.reproducer() == null
        ? ReproducerOutcome.MISSING
        : ReproducerOutcome.of(folder.resolve(finding.reproducer()), place);
  }
}
