package dev.lockstep.cli.option;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.cli.document.Location;
import dev.lockstep.cli.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import picocli.CommandLine.Option;

/** Where subjects live. */
public final class LocationOptions {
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
  public Location resolve(Terminal terminal) {
    return resolve(artifacts, paths, jvmArgs, terminal);
  }

  /** The place that the options name, or else the one that a report stored. */
  public Location resolveOr(Location stored, Terminal terminal) {
    List<String> allArgs = Stream.concat(stored.jvmArgs().stream(), jvmArgs.stream()).toList();
    return isEmpty()
        ? resolve(stored.artifacts(), stored.paths(), allArgs, terminal)
        : resolve(artifacts, paths, allArgs, terminal);
  }

  private Location resolve(
      List<String> coordinates, List<String> given, List<String> args, Terminal terminal) {
    List<String> entries =
        given.stream()
            .flatMap(each -> Stream.of(each.split(File.pathSeparator)))
            .filter(each -> !each.isBlank())
            .flatMap(LocationOptions::expand)
            .map(LocationOptions::readable)
            .distinct()
            .toList();
    List<String> distinct = coordinates.stream().map(String::strip).distinct().toList();
    List<String> classPath = new ArrayList<>(entries);
    if (!distinct.isEmpty()) {
      classPath.addAll(
          Artifacts.resolve(distinct, offline, jar -> terminal.err().println("Fetching " + jar)));
    }
    return new Location(distinct, entries, classPath, args);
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
