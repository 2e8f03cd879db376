package dev.lockstep.bench.bugs;

import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.ReportJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Looks for one bug as a user would: with the command line, and by running the reproducers. */
final class BugSearch {
  private final KnownBug bug;
  private final Path folder;
  private final List<String> options;

  BugSearch(KnownBug bug, Path out, List<String> options) {
    this.bug = bug;
    this.folder = out.resolve(bug.id());
    this.options = options;
  }

  /** The findings that are this bug. With no fixed release, all that call its methods count. */
  List<FindingEntry> findings() throws IOException, InterruptedException {
    return run().stream().filter(entry -> Reproducers.show(bug, entry.finding())).toList();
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
}
