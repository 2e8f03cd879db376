package dev.lockstep.cli.mutate;

import dev.lockstep.cli.document.Origin;
import dev.lockstep.internal.load.ClaimWords;
import dev.lockstep.internal.mutation.pit.PitSettings;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.report.Reasons;
import dev.lockstep.internal.mutation.report.ReportFiles;
import dev.lockstep.internal.mutation.report.Sources;
import dev.lockstep.internal.mutation.score.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a run's tables, plot and PIT's own pages into the report folder. */
record MutationReportWriter(Origin origin, PitSettings setup, Results results) {

  void write(MutationWorkspace workspace, Path folder) throws IOException {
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
