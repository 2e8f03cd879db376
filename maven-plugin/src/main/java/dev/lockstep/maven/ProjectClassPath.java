package dev.lockstep.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/** Where a goal looks for subjects, and what else they may need. */
final class ProjectClassPath {
  private final List<File> subjects = new ArrayList<>();
  private final List<File> dependencies = new ArrayList<>();
  private final boolean ofTheProject;

  /** Given paths or libraries take the place of the project's own classes. */
  ProjectClassPath(MavenProject project, List<File> paths, LibraryResolver.Libraries libraries)
      throws MojoExecutionException {
    subjects.addAll(paths);
    subjects.addAll(libraries.named());
    dependencies.addAll(libraries.dependencies());
    ofTheProject = subjects.isEmpty();
    File classes = new File(project.getBuild().getOutputDirectory());
    if (ofTheProject && !holds(classes, ".class") && hasJavaSources(project)) {
      throw new MojoExecutionException(
          classes + " holds no classes. Put the phase compile before this goal.");
    } else if (classes.exists()) {
      (ofTheProject ? subjects : dependencies).add(classes);
    }
    for (Artifact artifact : project.getArtifacts()) {
      // A module of this build that has no sources has no folder of classes either.
      if (artifact.getArtifactHandler().isAddedToClasspath()
          && artifact.getFile() != null
          && artifact.getFile().exists()) {
        dependencies.add(artifact.getFile());
      }
    }
  }

  private static boolean hasJavaSources(MavenProject project) throws MojoExecutionException {
    for (String root : project.getCompileSourceRoots()) {
      if (holds(new File(root), ".java")) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(File folder, String suffix) throws MojoExecutionException {
    if (!folder.isDirectory()) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder.toPath().toRealPath())) {
      return files
          .map(Path::toString)
          .anyMatch(name -> name.endsWith(suffix) && !name.endsWith("-info" + suffix));
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot read " + folder + " (" + e + "). Check its rights.");
    }
  }

  List<File> subjects() {
    return subjects;
  }

  List<File> dependencies() {
    return dependencies;
  }

  boolean isOfTheProject() {
    return ofTheProject;
  }
}
