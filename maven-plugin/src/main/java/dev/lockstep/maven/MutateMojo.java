package dev.lockstep.maven;

import dev.lockstep.cli.mutate.JUnitLauncher;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Plants faults in one collection with PIT, and counts those that each test suite notices. */
@Mojo(
    name = "mutate",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class MutateMojo extends LockstepMojo {
  private static final String TESTS = "tests";

  /** The classes to mutate, as in com.acme.*. By default the subject's and its superclasses. */
  @Parameter(property = "lockstep.targets")
  private List<String> targets = new ArrayList<>();

  /** Which of lockstep, guava-testlib and tests run. By default the first two. */
  @Parameter(property = "lockstep.suites")
  private List<String> suites = new ArrayList<>();

  /** The compiled JUnit tests. If the suites name tests, the default is the project's. */
  @Parameter(property = "lockstep.tests")
  private List<File> tests = new ArrayList<>();

  /** The subject's sources, for PIT's own pages. By default the project's. */
  @Parameter(property = "lockstep.sources")
  private List<File> sources = new ArrayList<>();

  /** How many seeds the models try. */
  @Parameter(property = "lockstep.seeds")
  private @Nullable String seeds;

  /** How many steps the first seed goes on with a detected mutant. */
  @Parameter(property = "lockstep.matrixBudget")
  private @Nullable String matrixBudget;

  /** The build fails unless the suites between them detect this percentage of the mutants. */
  @Parameter(property = "lockstep.threshold")
  private @Nullable String threshold;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (hasNothingToDo()) {
      return;
    }
    ProjectClassPath classPath = classPath();
    List<File> chosenTests =
        tests.isEmpty() && suites.contains(TESTS)
            ? List.of(new File(project.getBuild().getTestOutputDirectory()))
            : tests;
    CommandWords words =
        commandOnSubject("mutate", classPath)
            .each("--target", targets)
            .each("--suite", suites)
            .each("--tests", chosenTests)
            .each("--dependencies", chosenTests.isEmpty() ? List.of() : launcher(classPath))
            .each(
                "--sources",
                sources.isEmpty() && classPath.isOfTheProject() ? projectSources() : sources)
            .option("--seeds", seeds)
            .option("--matrix-budget", matrixBudget)
            .option("--threshold", threshold);
    synchronized (ALL_CORES) {
      require(run(words), "Add tests for the mutants that survive, or lower <threshold>.");
    }
  }

  /** The command would fetch it too, but knows nothing of this build's repositories. */
  private List<File> launcher(ProjectClassPath classPath) throws MojoExecutionException {
    LibraryResolver.Libraries missing =
        resolver()
            .resolve(
                JUnitLauncher.missingFrom(
                    classPath.dependencies().stream().map(File::getPath).toList()));
    return Stream.concat(missing.named().stream(), missing.dependencies().stream()).toList();
  }

  private List<File> projectSources() {
    return project.getCompileSourceRoots().stream().map(File::new).filter(File::exists).toList();
  }
}
