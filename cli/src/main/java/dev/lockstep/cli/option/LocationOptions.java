package dev.lockstep.cli.option;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.jvm.JvmOptionPaths;
import dev.lockstep.report.CannotCheckException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where subjects live. */
public final class LocationOptions {
  @Spec CommandSpec command = CommandSpec.create();

  @Option(
      names = "--artifact",
      paramLabel = "G:A:V",
      description = "A Maven artifact, with its dependencies. Repeatable.")
  List<String> artifacts = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATHS",
      description = "Jars and class folders, as for java -cp. Repeatable.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--dependencies",
      paramLabel = "PATHS",
      description = "As --classpath, for what the subjects only need: 'scan' does not look there.")
  List<String> dependencies = new ArrayList<>();

  @Option(names = "--offline", description = "Use only the local Maven repository.")
  boolean offline;

  @Option(
      names = "--jvm-arg",
      paramLabel = "ARG",
      description = "For the JVM that runs the subject, as in --jvm-arg=-Xmx1g. Repeatable.")
  List<String> jvmArgs = new ArrayList<>();

  public boolean isEmpty() {
    return artifacts.isEmpty() && paths.isEmpty();
  }

  /** Checks the paths, and fetches the artifacts. */
  public Location resolve() {
    return resolveOr(new Location(List.of(), List.of(), List.of(), List.of(), List.of()));
  }

  /** The place that the options name, or else the one that a report stored. */
  public Location resolveOr(Location stored) {
    List<String> entries = entries(isEmpty() ? stored.paths() : paths);
    List<String> coordinates =
        (isEmpty() ? stored.artifacts() : artifacts)
            .stream().map(String::strip).distinct().toList();
    List<String> others =
        entries(joined(dependencies, isEmpty() ? stored.dependencies() : List.of()));
    List<String> classPath = new ArrayList<>(joined(entries, fetch(coordinates)));
    others.stream().filter(each -> !classPath.contains(each)).toList().forEach(classPath::add);
    List<String> arguments = JvmOptionPaths.absolute(joined(stored.jvmArgs(), jvmArgs));
    return new Location(coordinates, entries, others, classPath, arguments);
  }

  /** The jars of these artifacts, then those of their dependencies. */
  public List<String> fetch(List<String> coordinates) {
    return coordinates.isEmpty()
        ? List.of()
        : Artifacts.resolve(
            coordinates, offline, jar -> command.commandLine().getErr().println("Fetching " + jar));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<String> entries(List<String> given) {
    return given.stream()
        .flatMap(each -> Stream.of(each.split(File.pathSeparator)))
        .filter(each -> !each.isBlank())
        .flatMap(LocationOptions::expand)
        .map(LocationOptions::readable)
        .distinct()
        .toList();
  }

  /** A last part of {@code *} stands for the folder's jars. */
  private static Stream<File> expand(String entry) {
    File file = new File(entry).getAbsoluteFile();
    if (!file.getName().equals("*")) {
      return Stream.of(file);
    }
    File[] jars = new File(file.getParent()).listFiles((folder, name) -> name.endsWith(".jar"));
    return jars == null ? Stream.of(file) : Stream.of(jars).sorted();
  }

  private static String readable(File entry) {
    if (!entry.exists()) {
      throw new CannotCheckException(
          "The class path entry " + entry + " does not exist. Build it, or mend --classpath.");
    } else if (!entry.isDirectory()) {
      try {
        new ZipFile(entry).close();
      } catch (IOException e) {
        throw new CannotCheckException(
            "The class path entry "
                + entry
                + " is not a jar ("
                + e.getMessage()
                + "). Give a jar, or the folder that holds the top package.");
      }
    }
    return entry.getPath();
  }
}
