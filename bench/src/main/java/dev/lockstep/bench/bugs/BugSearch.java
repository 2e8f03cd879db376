package dev.lockstep.bench.bugs;

import static java.util.Objects.requireNonNull;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.ReportJson;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Looks for one bug as a user would: with the command line, and by running the reproducers. */
final class BugSearch {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final int REPRODUCER_SECONDS = 60;

  private final Bug bug;
  private final Path folder;
  private final List<String> options;

  BugSearch(Bug bug, Path out, List<String> options) {
    this.bug = bug;
    this.folder = out.resolve(bug.id());
    this.options = options;
  }

  static List<String> classPath(String artifact) {
    return Artifacts.resolve(List.of(artifact), false, name -> {});
  }

  /** The findings that are this bug. With no fixed release, all that call its methods count. */
  List<FindingEntry> findings() throws IOException, InterruptedException {
    List<FindingEntry> found = new ArrayList<>(run());
    found.removeIf(finding -> !bug.isTopicOf(finding));
    String fixed = bug.fixed();
    List<FindingEntry> proven = new ArrayList<>();
    for (FindingEntry finding : found) {
      if (finding.reproducer() != null
          && (fixed == null || status(finding, fixed) == 0)
          && status(finding, bug.buggy()) == 1) {
        proven.add(finding);
      }
    }
    return proven;
  }

  private List<FindingEntry> run() throws IOException, InterruptedException {
    Path out = folder.resolve("buggy");
    Files.createDirectories(out);
    Files.deleteIfExists(out.resolve(ReportJson.FILE));
    List<String> command = new ArrayList<>(List.of("./lockstep", "check", "--out", out.toString()));
    command.addAll(bug.options(bug.buggy()));
    command.addAll(options);
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("buggy.txt").toFile())
        .start()
        .waitFor();
    return Files.exists(out.resolve(ReportJson.FILE))
        ? ReportJson.read(out).subjects().stream()
            .flatMap(subject -> subject.findings().stream())
            .toList()
        : List.of();
  }

  /** The reproducer's exit status; -1 if it does not compile or does not end. */
  private int status(FindingEntry finding, String artifact)
      throws IOException, InterruptedException {
    Path log = folder.resolve("reproducer.txt");
    Path source = folder.resolve("buggy").resolve(requireNonNull(finding.reproducer()));
    Process process =
        new ProcessBuilder(
                JAVA.toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath(artifact)),
                source.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(REPRODUCER_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      return -1;
    }
    return Files.readString(log, StandardCharsets.ISO_8859_1).contains("error: compilation failed")
        ? -1
        : process.exitValue();
  }
}
