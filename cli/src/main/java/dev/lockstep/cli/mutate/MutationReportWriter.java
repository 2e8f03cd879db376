package dev.lockstep.cli.mutate;

import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.mutation.pit.PitSettings;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.report.Reasons;
import dev.lockstep.internal.mutation.report.ReportFiles;
import dev.lockstep.internal.mutation.report.Sources;
import dev.lockstep.internal.mutation.score.Results;
import dev.lockstep.internal.render.OwnFiles;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a run's tables, plot and PIT's own pages into the report folder. */
record MutationReportWriter(Origin origin, PitSettings setup, Results results) {

  /** By name, how each of these files begins. */
  private static final Map<String, String> BEGINNINGS =
      Map.ofEntries(
          Map.entry("scores.csv", "suite,mutants,killed,timed_out,"),
          Map.entry("mutants.csv", "mutant,class,method,descriptor,"),
          Map.entry("matrix.csv", "mutant(,\\w+)*\\R(\\d+(,[01])*\\R|\\z)"),
          Map.entry("laws.csv", "law,kills,unique,"),
          Map.entry("curve.csv", "steps,seed,detected,"),
          Map.entry("left-out.csv", "suite,subject,check\\R"),
          Map.entry("run.csv", "setting,value\\Rformat,"),
          Map.entry("curve.svg", "<svg .*\\R<title>Mutation score against step budget"),
          Map.entry(ReportFiles.PAGE, "# Mutation report: "),
          Map.entry("pit/index.html", "<!doctype html>\\R.*\\R<title>PIT reports<"));

  /** Throws {@link CannotCheckException} if writing would replace a user's file. */
  static void requireOwnFiles(Path folder) {
    OwnFiles.require(folder, BEGINNINGS);
    MutationWorkspace pages = new MutationWorkspace(folder.resolve("pit"));
    for (Suite suite : Suite.values()) {
      if (Files.exists(pages.folder(suite))
          && !Files.exists(pages.folder(suite).resolve("journal"))) {
        throw OwnFiles.foreign(pages.folder(suite));
      }
    }
  }

  /** A name for PIT's output that no file has: nothing tells an earlier log from a user's. */
  static Path newLog(Path folder) {
    Path log = folder.resolve("pit.log");
    for (int number = 2; Files.exists(log, LinkOption.NOFOLLOW_LINKS); number++) {
      log = folder.resolve("pit-" + number + ".log");
    }
    return log;
  }

  void write(MutationWorkspace workspace, Path folder) throws IOException {
    requireOwnFiles(folder);
    Sources sources = new Sources(setup.sources().stream().map(Path::of).toList());
    new ReportFiles(origin.request().name(), results, sources, Reasons.NONE)
        .write(folder, settings());
    Path pages = folder.resolve("pit");
    for (Suite suite : Suite.values()) {
      // Old pages are deleted, so that no one takes them for this run's.
      new MutationWorkspace(pages.resolve(suite.id())).delete();
    }
    Files.deleteIfExists(pages.resolve("index.html"));
    if (!setup.sources().isEmpty()) {
      for (Suite suite : results.plan().suites()) {
        Folders.copy(workspace.folder(suite), pages.resolve(suite.id()));
      }
      Files.writeString(pages.resolve("index.html"), index());
    }
  }

  private String index() {
    return results.plan().suites().stream()
        .map(suite -> "<li><a href='%1$s/index.html'>%1$s</a></li>\n".formatted(suite.id()))
        .collect(
            Collectors.joining(
                "",
                "<!doctype html>\n<html lang='en'>\n<title>PIT reports</title>\n<h1>PIT reports</h1>\n<ul>\n",
                "</ul>\n</html>\n"));
  }

  private List<Map.Entry<String, String>> settings() {
    ClaimWords claims = origin.claims();
    List<Map.Entry<String, String>> settings = new ArrayList<>();
    add(settings, "artifact", origin.location().artifacts().stream());
    add(settings, "classpath", origin.location().paths().stream());
    add(settings, "like", Stream.ofNullable(claims.like()));
    add(settings, "trait", claims.traits().stream());
    add(settings, "no-trait", claims.deniedTraits().stream());
    add(settings, "keys", Stream.ofNullable(claims.keys()));
    add(settings, "values", Stream.ofNullable(claims.values()));
    add(settings, "target", setup.targets().stream());
    add(settings, "jvm-arg", setup.jvmArgs().stream());
    return settings;
  }

  private static void add(List<Map.Entry<String, String>> to, String name, Stream<String> values) {
    values.forEach(value -> to.add(Map.entry(name, value)));
  }
}
