package dev.lockstep.cli.artifact;

import dev.lockstep.report.CannotCheckException;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.resolution.DependencyResult;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;

/** Resolves artifacts as the user's Maven would: same mirrors, proxies and local repository. */
public final class Artifacts {
  private Artifacts() {}

  /** The artifacts' jars, then those of their run-time dependencies. */
  public static List<String> resolve(
      List<String> coordinates, boolean offline, Consumer<String> downloading) {
    CollectRequest wanted = new CollectRequest();
    coordinates.forEach(each -> wanted.addDependency(dependency(each)));
    MavenSettings settings = MavenSettings.find();
    boolean stayOffline = offline || settings.isOffline();
    ContextOverrides overrides =
        ContextOverrides.create()
            .withUserSettings(true)
            .withMavenUserHomeOverride(settings.userHome())
            .withMavenSystemHomeOverride(settings.mavenHome())
            .offline(stayOffline)
            .transferListener(announcing(downloading))
            .build();
    try (Context maven = Runtimes.INSTANCE.getRuntime().create(overrides)) {
      wanted.setRepositories(maven.remoteRepositories());
      DependencyRequest request =
          new DependencyRequest(wanted, DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
      return jars(
          maven.repositorySystem().resolveDependencies(maven.repositorySystemSession(), request));
    } catch (DependencyResolutionException e) {
      throw new CannotCheckException(
          "Cannot resolve "
              + String.join(", ", coordinates)
              + " ("
              + cause(e)
              + "). "
              + (stayOffline
                  ? "Maven is set to work offline: fetch it once online."
                  : "Check the coordinates, the network and your Maven settings."));
    }
  }

  private static Dependency dependency(String coordinates) {
    if (!coordinates.matches("[^:\\s/\\\\]+(:[^:\\s/\\\\]+){2,4}")) {
      throw new CannotCheckException(
          "Cannot read the artifact '"
              + coordinates
              + "'. Write group:artifact:version, as in com.google.guava:guava:33.4.0-jre.");
    }
    return new Dependency(new DefaultArtifact(coordinates), JavaScopes.RUNTIME);
  }

  private static List<String> jars(DependencyResult result) {
    List<String> jars = new ArrayList<>();
    for (DependencyNode named : result.getRoot().getChildren()) {
      jars.add(named.getArtifact().getFile().getAbsolutePath());
    }
    result
        .getArtifactResults()
        .forEach(each -> jars.add(each.getArtifact().getFile().getAbsolutePath()));
    return jars.stream().distinct().toList();
  }

  private static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return String.valueOf(root.getMessage())
        .replaceFirst("(?s)\\.( This failure was cached.*)?$", "");
  }

  private static AbstractTransferListener announcing(Consumer<String> downloading) {
    return new AbstractTransferListener() {
      @Override
      public void transferStarted(TransferEvent event) {
        String name = event.getResource().getResourceName();
        if (name.endsWith(".jar")) {
          downloading.accept(name.substring(name.lastIndexOf('/') + 1));
        }
      }
    };
  }
}
