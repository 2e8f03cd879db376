package dev.lockstep.cli.gate;

import dev.lockstep.cli.document.Coverage;
import dev.lockstep.cli.document.Document;
import dev.lockstep.cli.document.Result;
import dev.lockstep.cli.document.SubjectEntry;
import dev.lockstep.cli.render.ReportFolder;
import dev.lockstep.cli.render.TerminalReport;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which findings fail a run. */
public final class Gate {
  private final @Nullable Path file;
  private final boolean update;
  private final boolean strict;
  private final Baseline baseline;

  /** A gate with no baseline, which lets notes pass. */
  public Gate() {
    this(null, false, false);
  }

  public Gate(@Nullable Path file, boolean update, boolean strict) {
    this.file = file;
    this.update = update;
    this.strict = strict;
    boolean fresh = file == null || (update && !Files.exists(file));
    baseline = file == null || fresh ? new Baseline() : Baseline.read(file);
    if (file != null
        && fresh
        && !Files.isDirectory(file.toAbsolutePath().resolve("..").normalize())) {
      throw new CannotCheckException(
          "The folder of the baseline " + file + " does not exist. Make it first.");
    }
  }

  /** All that follows the work on one subject: baseline, files, terminal. Gives the exit status. */
  public int publish(String command, Result result, ReportFolder folder, Terminal terminal) {
    List<Result> results = List.of(result);
    Document document = judge(command, results, null, Coverage.WHOLE);
    new TerminalReport(terminal, folder.path(), document).print();
    folder.write(document);
    saveBaseline(results, terminal);
    return document.status().code();
  }

  /** The report of these results, as it stands once the baseline is saved. Writes nothing. */
  public Document judge(
      String command, List<Result> results, @Nullable String incomplete, Coverage coverage) {
    if (update) {
      conclusive(results).forEach(baseline::accept);
    }
    return Document.of(
        command, strict, incomplete, results.stream().map(this::judge).toList(), coverage);
  }

  private SubjectEntry judge(Result result) {
    // A run that broke off says nothing of traits that it lacks or findings that it did not reach.
    BaselineVerdict verdict =
        result.error() == null
            ? baseline.judge(result.report(), result.otherIds())
            : baseline.judgeFindings(result.report(), result.otherIds());
    return SubjectEntry.of(result, verdict);
  }

  /** The subjects of the baseline that are not among these. */
  public List<String> subjectsOtherThan(List<String> names) {
    return baseline.subjectsOtherThan(names);
  }

  /** Writes the baseline, if the user asked for that. */
  public void saveBaseline(List<Result> results, Terminal terminal) {
    List<Report> reports = conclusive(results);
    if (update && file != null && !reports.isEmpty()) {
      Baseline.update(file, reports);
      terminal.out().println("Updated the baseline " + file + ".");
    }
  }

  private static List<Report> conclusive(List<Result> results) {
    return results.stream().filter(each -> each.error() == null).map(Result::report).toList();
  }
}
