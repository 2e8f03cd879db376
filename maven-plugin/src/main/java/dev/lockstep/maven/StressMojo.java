package dev.lockstep.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Races threads on one collection, and judges its claim of thread safety. */
@Mojo(
    name = "stress",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class StressMojo extends GateMojo {
  /** jcstress or lincheck. By default both run. */
  @Parameter(property = "lockstep.engine")
  private @Nullable String engine;

  /** An update drops what its own run did not find, so races have a file of their own. */
  public StressMojo() {
    super("lockstep-stress.baseline");
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (!hasNothingToDo()) {
      CommandWords words = commandOnSubject("stress", classPath()).option("--engine", engine);
      synchronized (ALL_CORES) {
        requirePass(runGated(words));
      }
    }
  }
}
