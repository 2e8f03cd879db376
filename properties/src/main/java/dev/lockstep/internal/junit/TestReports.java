package dev.lockstep.internal.junit;

import dev.lockstep.internal.baseline.BaselineVerdict;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.report.CannotCheckException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The reports that a failing test leaves.
 *
 * @param configuration names the check, and so its folder
 */
public record TestReports(
    String command, String configuration, Subject subject, ClaimWords claims, boolean strict) {
  private static final int LONGEST_NAME = 60;

  /**
   * Tests of one configuration share a folder, and one that passes must leave a failure's alone.
   */
  private static final Set<Path> FAILED = new HashSet<>();

  /**
   * Writes them if the check has not passed, or if an earlier one has left some that would mislead.
   *
   * @return lines that say where they are, or why there are none
   */
  String write(Result result, BaselineVerdict verdict) {
    Path folder = TestProperties.reports().resolve(folderName()).toAbsolutePath();
    SubjectEntry entry = SubjectEntry.of(result, verdict);
    Document document = Document.of(command, strict, null, List.of(entry), Coverage.WHOLE);
    try {
      synchronized (FAILED) {
        if (document.status() != ExitStatus.CONFORMS) {
          FAILED.add(folder);
        } else if (FAILED.contains(folder) || !Files.exists(folder)) {
          return "";
        }
        ReportFolder.open(folder).write(document);
      }
    } catch (CannotCheckException | LinkageError e) {
      // The findings matter more, and the tests may have an old Gson on their class path.
      return "No report: " + String.valueOf(e.getMessage()).replace("--out", "-Dlockstep.out");
    }
    boolean runnable = entry.findings().stream().anyMatch(finding -> finding.source() != null);
    return "Report: "
        + folder.resolve(ReportFolder.PAGE)
        + (runnable ? "\nReproducers: " + folder.resolve(ReportFolder.REPRODUCERS) : "");
  }

  private String folderName() {
    String plain = configuration.replaceFirst("^([a-z]\\w*\\.)+", "").replaceAll("\\W+", "-");
    return plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceFirst("-$", "")
        + "-%08x".formatted(configuration.hashCode());
  }

  /** How the command line would make the subject, from the class path of the tests. */
  public Origin origin() {
    List<String> classPath =
        Stream.of("java.class.path", "jdk.module.path")
            .flatMap(name -> Stream.of(System.getProperty(name, "").split(File.pathSeparator)))
            .map(File::new)
            .filter(File::exists)
            .map(File::getAbsolutePath)
            .toList();
    String source = subject.source();
    return new Origin(
        new Location(List.of(), List.of(), classPath, classPath, List.of()),
        subject.name(),
        source == null ? null : source.replace(Subject.CONTENTS, "contents"),
        claims);
  }
}
