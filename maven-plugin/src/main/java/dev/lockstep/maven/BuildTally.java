package dev.lockstep.maven;

import dev.lockstep.cli.scan.NameFilter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * What one execution has checked in all modules of a build. A module may well have no collections,
 * or none that a pattern matches, but the build as a whole must not pass on nothing.
 */
final class BuildTally {
  private final Set<String> awaited = new HashSet<>();
  private final Set<String> patterns = new LinkedHashSet<>();
  private final List<String> checked = new ArrayList<>();

  /** Whether modules that would run the execution may have been left out, as by -pl. */
  private final boolean partial;

  private boolean mayBeEmpty;
  private boolean sharded;
  private boolean skipped;

  private BuildTally(MavenSession session, MojoExecution execution) {
    boolean direct = execution.getSource() == MojoExecution.Source.CLI;
    String plugin = execution.getPlugin().getKey();
    for (MavenProject module : session.getProjects()) {
      Plugin declared = module.getPlugin(plugin);
      if (direct
          || (declared != null
              && declared.getExecutionsAsMap().containsKey(execution.getExecutionId()))) {
        awaited.add(module.getId());
      }
    }
    MavenProject parent = session.getTopLevelProject().getParent();
    partial =
        !direct
            && (session.getProjects().size() < session.getAllProjects().size()
                || !session.getRequest().isRecursive()
                || (parent != null && isAggregator(parent) && parent.getPlugin(plugin) != null));
  }

  /** A company's parent POM has no modules, so a build below it is whole. */
  private static boolean isAggregator(MavenProject parent) {
    return parent.getFile() != null && !parent.getModules().isEmpty();
  }

  static synchronized BuildTally of(MavenSession session, MojoExecution execution) {
    SessionData data = session.getRepositorySession().getData();
    Object key = List.of(BuildTally.class, execution.getExecutionId());
    if (data.get(key) == null) {
      data.set(key, new BuildTally(session, execution));
    }
    return (BuildTally) data.get(key);
  }

  /** The user has accepted that the build may check nothing. */
  synchronized void allowEmpty() {
    mayBeEmpty = true;
  }

  /** Other builds check the rest. */
  synchronized void markSharded() {
    sharded = true;
  }

  /** A skipped module may hold the classes that no other has. */
  synchronized void markSkipped() {
    skipped = true;
    mayBeEmpty = true;
  }

  /** Counts a module in, and judges the build if that was the last. */
  synchronized void add(MavenProject module, List<String> includes, List<String> subjects, Log log)
      throws MojoExecutionException {
    patterns.addAll(includes);
    checked.addAll(subjects);
    if (!awaited.remove(module.getId()) || !awaited.isEmpty() || sharded) {
      return;
    }
    List<String> unmatched = NameFilter.unmatched(List.copyOf(patterns), checked);
    if (unmatched.isEmpty() && (mayBeEmpty || !checked.isEmpty())) {
      return;
    }
    String complaint =
        unmatched.isEmpty()
            ? "No module of this build has a Map or Collection class that could be checked. If that is expected, set -Dlockstep.failIfNoCollections=false."
            : "No class that was checked matches "
                + String.join(" or ", unmatched)
                + ". Mend <includes>.";
    if (!partial && !skipped) {
      throw new MojoExecutionException(complaint);
    }
    log.warn(complaint);
  }
}
