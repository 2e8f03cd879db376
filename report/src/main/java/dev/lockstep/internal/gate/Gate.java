package dev.lockstep.internal.gate;

import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.render.TerminalReport;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which findings fail a run. */
public final class Gate {
  private final @Nullable Path file;
  private final boolean update;
  private final boolean strict;
  private final Baseline baseline;
  private final List<String> retired = new ArrayList<>();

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

  /** All that follows the work on one subject: baseline, files, terminal. */
  public ExitStatus publish(String command, Result result, ReportFolder folder, Terminal terminal) {
    List<Result> results = List.of(result);
    Document document = judge(command, results, null, Coverage.WHOLE);
    new TerminalReport(terminal, folder.path(), document).print();
    folder.write(document);
    saveBaseline(results, terminal);
    return document.status();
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

  /** Whether the run is to write the baseline. */
  public boolean updates() {
    return update;
  }

  /** The subjects of the baseline that are not among these. */
  public List<String> subjectsOtherThan(List<String> names) {
    return baseline.subjectsOtherThan(names);
  }

  /** Whether the baseline has the subject, which must therefore be checked. */
  public boolean expects(String subject) {
    return baseline.has(subject);
  }

  /** The result of a subject that is gone; empty if this run is to take it out of the baseline. */
  public Optional<Result> missing(Origin origin, long seed) {
    if (update) {
      retired.add(origin.request().name());
      return Optional.empty();
    }
    return Optional.of(LostSubjects.notFound(origin, seed));
  }

  /** Writes the baseline, if the user asked for that. */
  public void saveBaseline(List<Result> results, Terminal terminal) {
    List<Report> reports = conclusive(results);
    if (update && file != null && !(reports.isEmpty() && retired.isEmpty())) {
      Baseline.edit(
          file,
          stored -> {
            reports.forEach(stored::accept);
            retired.forEach(stored::retire);
          });
      retired.forEach(
          name ->
              terminal
                  .out()
                  .println(PlainText.line(name) + " is gone, so its lines are now comments."));
      terminal.out().println("Updated the baseline " + file + ".");
    }
  }

  private static List<Report> conclusive(List<Result> results) {
    return results.stream().filter(each -> each.error() == null).map(Result::report).toList();
  }
}
