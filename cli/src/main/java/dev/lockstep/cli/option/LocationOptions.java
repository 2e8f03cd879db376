package dev.lockstep.cli.option;

import dev.lockstep.cli.artifact.Artifacts;
import dev.lockstep.internal.document.Location;
import dev.lockstep.internal.jvm.JvmOptionPaths;
import dev.lockstep.internal.terminal.Terminal;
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
  public Location resolve(Terminal terminal) {
    return resolve(artifacts, paths, dependencies, jvmArgs, terminal);
  }

  /** The place that the options name, or else the one that a report stored. */
  public Location resolveOr(Location stored, Terminal terminal) {
    List<String> allArgs = Stream.concat(stored.jvmArgs().stream(), jvmArgs.stream()).toList();
    return isEmpty()
        ? resolve(
            stored.artifacts(),
            stored.paths(),
            Stream.concat(dependencies.stream(), stored.dependencies().stream()).toList(),
            allArgs,
            terminal)
        : resolve(artifacts, paths, dependencies, allArgs, terminal);
  }

  private Location resolve(
      List<String> coordinates,
      List<String> given,
      List<String> needed,
      List<String> args,
      Terminal terminal) {
    List<String> entries = entries(given);
    List<String> distinct = coordinates.stream().map(String::strip).distinct().toList();
    List<String> classPath = new ArrayList<>(entries);
    if (!distinct.isEmpty()) {
      classPath.addAll(
          Artifacts.resolve(distinct, offline, jar -> terminal.err().println("Fetching " + jar)));
    }
    List<String> others = entries(needed);
    others.stream().filter(each -> !classPath.contains(each)).toList().forEach(classPath::add);
    return new Location(distinct, entries, others, classPath, JvmOptionPaths.absolute(args));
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
