package dev.lockstep.cli.mutate;

import dev.lockstep.cli.option.LocationOptions;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.mutation.pit.PitSettings;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What is mutated, and where its tests and sources are. */
final class CodeOptions {
  @Option(
      names = "--target",
      paramLabel = "GLOB",
      split = ",",
      description =
          "The classes to mutate, as in 'com.acme.*'. Default: the subject's class, its superclasses and the classes nested in them.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--tests",
      paramLabel = "PATH",
      description =
          "A folder or jar of your compiled JUnit tests; what they need goes on --classpath. Repeatable.")
  List<Path> tests = new ArrayList<>();

  @Option(
      names = "--sources",
      paramLabel = "PATH",
      description =
          "A folder or jar of the subject's sources, for PIT's own report. Default: where Maven or Gradle keeps them. Repeatable.")
  List<Path> sources = new ArrayList<>();

  boolean hasTests() {
    return !tests.isEmpty();
  }

  PitSettings setup(Location location, LocationOptions repository, MutationWorkspace workspace)
      throws IOException {
    List<String> launcher =
        hasTests() ? JUnitLauncher.missingFrom(location.classPath()) : List.of();
    return new PitSettings(
        targets,
        folders(tests, "--tests", workspace),
        repository.fetch(launcher),
        folders(sources.isEmpty() ? usualSources(location) : sources, "--sources", workspace),
        location.jvmArgs(),
        Runtime.getRuntime().availableProcessors());
  }

  private static List<Path> usualSources(Location location) {
    return location.named().stream()
        .map(entry -> entry.replace('\\', '/'))
        .flatMap(
            entry ->
                List.of(
                        entry.replaceFirst("\\.jar$", "-sources.jar"),
                        entry.replaceFirst(
                            "(target/classes|build/classes/java/main)$", "src/main/java"))
                    .stream()
                    .filter(guess -> !guess.equals(entry)))
        .map(Path::of)
        .filter(Files::exists)
        .toList();
  }

  /** PIT reads tests and sources from folders only, so jars are unpacked. */
  private static List<String> folders(List<Path> paths, String option, MutationWorkspace workspace)
      throws IOException {
    List<String> folders = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        folders.add(path.toAbsolutePath().normalize().toString());
        continue;
      }
      Path folder = Files.createTempDirectory(workspace.root(), "unpacked");
      try (FileSystem jar = FileSystems.newFileSystem(path)) {
        Folders.copy(jar.getPath("/"), folder);
      } catch (IOException | ProviderNotFoundException e) {
        throw new CannotCheckException(
            path + " is neither a folder nor a jar. Build it, or mend " + option + ".");
      }
      folders.add(folder.toString());
    }
    return folders;
  }
}
