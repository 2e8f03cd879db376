package dev.lockstep.internal.document;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * Where subjects live.
 *
 * @param artifacts the Maven coordinates that the user gave
 * @param paths the jars and folders that the user gave, made absolute
 * @param dependencies the jars and folders that the user gave as only needed by the others
 * @param classPath the paths, then the artifacts, then all dependencies
 * @param jvmArgs what the JVM that runs a subject needs, with the paths in it made absolute
 */
public record Location(
    List<String> artifacts,
    List<String> paths,
    List<String> dependencies,
    List<String> classPath,
    List<String> jvmArgs) {
  public Location {
    artifacts = PlainText.list(artifacts);
    paths = PlainText.list(paths);
    // A report may have been stored without this list.
    dependencies = PlainText.list(requireNonNullElse(dependencies, List.of()));
    classPath = PlainText.list(classPath);
    jvmArgs = PlainText.list(jvmArgs);
  }

  /** The part of the class path that the user named, without dependencies. */
  public List<String> named() {
    return classPath.subList(0, Math.min(classPath.size(), paths.size() + artifacts.size()));
  }
}
