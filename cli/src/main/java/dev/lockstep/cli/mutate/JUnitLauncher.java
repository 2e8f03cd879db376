package dev.lockstep.cli.mutate;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Build tools add JUnit's launcher themselves, and it must be of the version that tests use. */
public final class JUnitLauncher {
  private JUnitLauncher() {}

  /** The coordinates of what the class path lacks. One without JUnit gets Lockstep's own. */
  public static List<String> missingFrom(List<String> classPath) {
    List<String> missing = new ArrayList<>();
    if (version("junit-platform-launcher", classPath).isEmpty()) {
      version("junit-platform-commons", classPath)
          .ifPresent(
              version -> missing.add("org.junit.platform:junit-platform-launcher:" + version));
    }
    if (version("junit-jupiter-engine", classPath).isEmpty()) {
      version("junit-jupiter-api", classPath)
          .ifPresent(version -> missing.add("org.junit.jupiter:junit-jupiter-engine:" + version));
    }
    return missing;
  }

  private static Optional<String> version(String artifact, List<String> classPath) {
    return classPath.stream()
        .map(entry -> new File(entry).getName())
        .filter(name -> name.matches(artifact + "-\\d[\\w.-]*\\.jar"))
        .map(name -> name.substring(artifact.length() + 1, name.length() - ".jar".length()))
        .findFirst();
  }
}
