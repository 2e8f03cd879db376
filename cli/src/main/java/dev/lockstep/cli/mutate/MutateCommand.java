package dev.lockstep.cli.mutate;

import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.cli.option.SubjectOptions;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.MutationEntry;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.mutation.pit.MutationRun;
import dev.lockstep.internal.mutation.pit.PitSettings;
import dev.lockstep.internal.mutation.pit.ProbedSubject;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.report.ReportFiles;
import dev.lockstep.internal.mutation.score.MutationScore;
import dev.lockstep.internal.mutation.score.Results;
import dev.lockstep.internal.mutation.score.ResultsReader;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.terminal.ProgressBar;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures how many of a subject's mutants each suite detects. */
@Command(
    name = "mutate",
    description = "Plant faults in a collection with PIT, and count those that tests notice.",
    footer = {
      "  lockstep mutate --artifact org.apache.commons:commons-collections4:4.6.0 \\",
      "      org.apache.commons.collections4.map.LinkedMap",
      "  lockstep mutate --classpath target/classes --tests target/test-classes \\",
      "      --threshold 90 com.acme.MyMap"
    })
public final class MutateCommand extends Subcommand {
  @Mixin SubjectOptions subject = new SubjectOptions();
  @Mixin CodeOptions code = new CodeOptions();
  @Mixin SuiteOptions suites = new SuiteOptions();

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      description = "Exit 1 unless the suites between them detect this share of all mutants.")
  @Nullable BigDecimal threshold;

  @Mixin OutOption out = new OutOption();

  @Override
  protected ExitStatus run(Terminal terminal) {
    if (threshold != null
        && (threshold.signum() < 0 || threshold.compareTo(BigDecimal.valueOf(100)) > 0)) {
      throw new CannotCheckException("--threshold is a percentage. Give a number from 0 to 100.");
    }
    ReportFolder folder = out.open();
    MutationReportWriter.requireOwnFiles(folder.path());
    Origin origin = subject.resolve();
    MutationPlan plan = suites.plan(origin.request(), subject.search.seed(), code.hasTests());
    try {
      MutationWorkspace workspace =
          new MutationWorkspace(Files.createTempDirectory("lockstep-mutate-"));
      try {
        Result result = mutate(origin, plan, workspace, folder, terminal);
        return new Gate().publish("mutate", result, folder, terminal);
      } finally {
        workspace.delete();
      }
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot write a file ("
              + e
              + "). Check that --out and the temporary folder are writable.");
    }
  }

  private Result mutate(
      Origin origin,
      MutationPlan plan,
      MutationWorkspace workspace,
      ReportFolder folder,
      Terminal terminal)
      throws IOException {
    PitSettings setup = code.setup(origin.location(), subject.location, workspace);
    ProbedSubject probed;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      probed =
          MutationRun.run(
              plan,
              setup,
              workspace,
              MutationReportWriter.newLog(folder.path()),
              progress(plan.suites(), bar));
    }
    Results results = ResultsReader.read(workspace);
    new MutationReportWriter(origin, setup, results).write(workspace, folder.path());
    new MutationSummary(terminal, results).print(folder.path().resolve(ReportFiles.PAGE));
    Report report =
        new Report(
            origin.request().name(),
            probed.family(),
            probed.keyTypes(),
            probed.valueTypes(),
            probed.heldTraits(),
            plan.seeds().get(0),
            0,
            List.of(),
            List.of(),
            new Report.SecondOpinion(0, 0, 0),
            List.of());
    return Result.of(origin, report).withMutation(entry(results));
  }

  /** One bar for all suites. A log gets a line for each quarter of each suite. */
  private static MutationRun.Listener progress(List<Suite> suites, ProgressBar bar) {
    bar.show(0, "Probing the subject");
    return (suite, done, total) -> {
      double share = total == 0 ? 0 : (double) done / total;
      String label = total == 0 ? "without mutation" : done + " of " + total + " covered mutants";
      double fraction = (suites.indexOf(suite) + share) / suites.size();
      bar.milestone(suite.id() + (int) (4 * share), fraction, suite.id() + ": " + label);
    };
  }

  private MutationEntry entry(Results results) {
    MutationScore together = results.score(results.plan().suites());
    return new MutationEntry(
        results.scores().stream().map(MutateCommand::entry).toList(),
        results.curve().stream()
            .map(at -> new MutationEntry.Point(at.steps(), at.min(), at.mean(), at.max()))
            .toList(),
        results.survivors(results.plan().suites()).stream()
            .map(mutantResult -> mutantResult.mutant().describe())
            .toList(),
        threshold == null || together.reaches(threshold)
            ? null
            : together.detected()
                + " of "
                + together.mutants()
                + " mutants were detected, which is less than "
                + threshold.toPlainString()
                + "%.");
  }

  private static MutationEntry.Suite entry(MutationScore score) {
    return new MutationEntry.Suite(
        score.name(),
        score.killed(),
        score.timedOut(),
        score.survived(),
        score.notCovered(),
        score.errors(),
        score.ofAll(),
        score.ofCovered());
  }
}
