package dev.lockstep.cli.render;

import dev.lockstep.cli.document.Document;
import dev.lockstep.cli.document.FindingEntry;
import dev.lockstep.cli.document.ReportJson;
import dev.lockstep.cli.document.SubjectEntry;
import dev.lockstep.internal.baseline.TextFile;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The folder that holds a run's reports. Files of other names in it are left alone. */
public final class ReportFolder {
  static final String PAGE = "index.html";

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
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    return new ReportFolder(path);
  }

  /** As the user gave it. It may not exist before the first write. */
  public Path path() {
    return path;
  }

  /** Writes every format, and replaces the reproducers of an earlier run. */
  public void write(Document document) {
    try {
      Files.createDirectories(path);
      writeReproducers(document);
      TextFile.replace(path.resolve(ReportJson.FILE), ReportJson.print(document));
      TextFile.replace(path.resolve("junit.xml"), JUnitXml.print(document));
      TextFile.replace(path.resolve("summary.md"), Markdown.print(document));
      TextFile.replace(path.resolve(PAGE), HtmlPage.print(document, attachments(document)));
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
    Path folder = path.resolve("reproducers");
    Set<Path> written = new HashSet<>();
    for (SubjectEntry subject : document.subjects()) {
      for (FindingEntry finding : subject.findings()) {
        if (finding.reproducer() != null && finding.source() != null) {
          Files.createDirectories(folder);
          byte[] source = finding.source().getBytes(StandardCharsets.UTF_8);
          written.add(Files.write(path.resolve(finding.reproducer()), source));
        }
      }
    }
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          if (file.getFileName().toString().matches("Finding\\d+\\.java")
              && !written.contains(file)) {
            Files.delete(file);
          }
        }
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
