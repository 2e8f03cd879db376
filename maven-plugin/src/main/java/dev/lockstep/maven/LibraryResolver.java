package dev.lockstep.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.resolution.DependencyResult;

/** Fetches libraries that the project does not depend on, with the settings of the build. */
record LibraryResolver(RepositorySystem repositories, MavenSession session, MavenProject project) {

  /** The jars that were asked for, and those that they need. */
  record Libraries(List<File> named, List<File> dependencies) {}

  Libraries resolve(List<String> coordinates) throws MojoExecutionException {
    CollectRequest request =
        new CollectRequest().setRepositories(project.getRemoteProjectRepositories());
    try {
      coordinates.forEach(
          each ->
              request.addDependency(new Dependency(new DefaultArtifact(each.strip()), "runtime")));
      DependencyResult result =
          repositories.resolveDependencies(
              session.getRepositorySession(), new DependencyRequest(request, null));
      List<File> named = new ArrayList<>();
      List<File> dependencies = new ArrayList<>();
      for (ArtifactResult each : result.getArtifactResults()) {
        if (each.getArtifact().getExtension().equals("jar")) {
          boolean direct =
              result.getRoot().getChildren().contains(each.getRequest().getDependencyNode());
          (direct ? named : dependencies).add(each.getArtifact().getFile());
        }
      }
      return new Libraries(named, dependencies);
    } catch (DependencyResolutionException | IllegalArgumentException e) {
      throw new MojoExecutionException(
          "Cannot resolve "
              + coordinates
              + " ("
              + e.getMessage()
              + "). Give each as group:artifact:version.");
    }
  }
}
