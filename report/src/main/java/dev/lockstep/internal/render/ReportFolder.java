package dev.lockstep.internal.render;

import dev.lockstep.internal.baseline.Baseline;
import dev.lockstep.internal.baseline.TextFile;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The folder that holds a run's reports. No file in it that is a user's is replaced. */
public final class ReportFolder {
  public static final String PAGE = "index.html";
  public static final String REPRODUCERS = "reproducers";
  static final String JUNIT_XML = "junit.xml";
  static final String SUMMARY = "summary.md";

  private final Path path;

  private ReportFolder(Path path) {
    this.path = path;
  }

  /** Tries a write, as only that tells; a run that then stops at bad input leaves no folder. */
  public static ReportFolder open(Path path) {
    Path folder = path.toAbsolutePath();
    while (folder.getParent() != null && !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      folder = folder.getParent();
    }
    try {
      Files.delete(Files.createTempFile(folder, ".lockstep-", ".tmp"));
      OwnFiles.requireReports(path);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    return new ReportFolder(path);
  }

  /** As the user gave it. It may not exist before the first write. */
  public Path path() {
    return path;
  }

  /** Has the writers load their classes and templates on another thread, while a check runs. */
  public static void warmUp(Origin origin) {
    Thread thread =
        new Thread(
            () -> {
              Result empty = Result.bare(origin, 0, List.of());
              SubjectEntry entry = SubjectEntry.of(empty, new Baseline().judge(empty.report()));
              formats(Document.of("check", false, null, List.of(entry), Coverage.WHOLE), List.of());
            },
            "lockstep-warm-writers");
    thread.setDaemon(true);
    thread.start();
  }

  /** By the name of each file, its text. */
  private static Map<String, String> formats(Document document, List<String> attachments) {
    return Map.of(
        ReportJson.FILE,
        ReportJson.print(document),
        JUNIT_XML,
        JUnitXml.print(document),
        SUMMARY,
        Markdown.print(document),
        PAGE,
        HtmlPage.print(document, attachments));
  }

  /** Writes every format, and replaces the reproducers of an earlier run. */
  public void write(Document document) {
    try {
      OwnFiles.requireReports(path);
      Files.createDirectories(path);
      writeReproducers(document);
      for (Map.Entry<String, String> file : formats(document, attachments(document)).entrySet()) {
        TextFile.replace(path.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** What jcstress or PIT left in the folder. After another command it would be out of date. */
  private List<String> attachments(Document document) throws IOException {
    List<String> names = new ArrayList<>();
    if (document.command().equals("stress")) {
      names.add("jcstress/report/index.html");
    } else if (document.command().equals("mutate")) {
      names.add("pit/index.html");
      try (Stream<Path> files = Files.list(path)) {
        files
            .map(file -> file.getFileName().toString())
            .filter(name -> name.matches("[\\w-]+\\.csv"))
            .sorted()
            .forEach(names::add);
      }
    }
    return names.stream().filter(name -> Files.exists(path.resolve(name))).toList();
  }

  private void writeReproducers(Document document) throws IOException {
    Path folder = path.resolve(REPRODUCERS);
    Set<Path> written = new HashSet<>();
    for (SubjectEntry subject : document.subjects()) {
      for (FindingEntry finding : subject.findings()) {
        if (finding.reproducer() != null && finding.source() != null) {
          Files.createDirectories(folder);
          Path file = path.resolve(finding.reproducer());
          TextFile.replace(file, finding.source());
          written.add(file);
        }
      }
    }
    for (Path file : OwnFiles.reproducersIn(path)) {
      if (!written.contains(file)) {
        Files.delete(file);
      }
    }
  }

  private static CannotCheckException unwritable(Path path, IOException cause) {
    String reason =
        cause instanceof FileSystemException failure && failure.getReason() != null
            ? failure.getReason()
            : cause.getClass().getSimpleName();
    return new CannotCheckException(
        "Cannot write reports to " + path + " (" + reason + "). Give --out a writable folder.");
  }
}
