package dev.lockstep.maven;

import dev.lockstep.internal.document.ExitStatus;
import java.io.File;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal whose findings a baseline can accept. */
abstract class GateMojo extends LockstepMojo {
  /**
   * The file of accepted findings and pinned traits. By default it is lockstep.baseline beside the
   * POM, or lockstep-stress.baseline for the stress goal, if that exists.
   */
  @Parameter(property = "lockstep.baseline")
  private @Nullable File baseline;

  /** Writes this run's findings and inferred traits to the baseline. */
  @Parameter(property = "lockstep.updateBaseline")
  private boolean updateBaseline;

  /** Fails on notes too. */
  @Parameter(property = "lockstep.strict")
  private boolean strict;

  private final String usualBaseline;

  GateMojo(String usualBaseline) {
    this.usualBaseline = usualBaseline;
  }

  ExitStatus runGated(CommandWords words) throws MojoExecutionException {
    File file = baseline == null ? new File(project.getBasedir(), usualBaseline) : baseline;
    return run(
        words
            .option("--baseline", updateBaseline || file.exists() ? file : null)
            .word("--update-baseline", updateBaseline)
            .word("--strict", strict));
  }

  /** A module that has no subjects may inherit the name of a baseline, so only this asks for it. */
  void requirePass(ExitStatus status) throws MojoFailureException, MojoExecutionException {
    if (baseline != null && !updateBaseline && !baseline.exists()) {
      throw new MojoExecutionException(
          "The baseline "
              + baseline
              + " does not exist. Write it with -Dlockstep.updateBaseline=true.");
    }
    require(
        status,
        updateBaseline
            ? "A class that cannot be checked stays in the baseline until you delete its lines."
            : "To accept what is known, run it once with -Dlockstep.updateBaseline=true.");
  }
}
