package dev.lockstep.maven;

import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.render.ReportFolder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What all goals share: where the subjects are, what is claimed of one, and how to run. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class LockstepMojo extends AbstractMojo {
  /** Races and mutants are timed and use all cores, so a parallel build runs one goal at a time. */
  static final Object ALL_CORES = new Object();

  /** Does nothing. */
  @Parameter(property = "lockstep.skip")
  boolean skip;

  /** The one class to work on. */
  @Parameter(property = "lockstep.className")
  private @Nullable String className;

  /** In place of a class, a Java expression that makes the one subject. */
  @Parameter(property = "lockstep.create")
  private @Nullable String create;

  /** The java.util class whose promises that subject keeps. */
  @Parameter(property = "lockstep.like")
  private @Nullable String like;

  /** The traits that it declares. */
  @Parameter(property = "lockstep.traits")
  private List<String> traits = new ArrayList<>();

  /** The traits that it denies. */
  @Parameter(property = "lockstep.noTraits")
  private List<String> noTraits = new ArrayList<>();

  /** Its keys or elements: a class, or a lambda from an int. */
  @Parameter(property = "lockstep.keys")
  private @Nullable String keys;

  /** Its values: a class, or a lambda from an int. */
  @Parameter(property = "lockstep.values")
  private @Nullable String values;

  /** What some of its own methods mean, each as in {@code drop=remove-at}. */
  @Parameter(property = "lockstep.pairs")
  private List<String> pairs = new ArrayList<>();

  /** The laws that are switched off. */
  @Parameter(property = "lockstep.noLaws")
  private List<String> noLaws = new ArrayList<>();

  /** A whole number, or "random". */
  @Parameter(property = "lockstep.seed")
  private @Nullable String seed;

  /** How long to work on each subject: a count, or a time such as 30s. */
  @Parameter(property = "lockstep.budget")
  @Nullable String budget;

  /** The folder for reports. By default it is named for the goal, under target/lockstep. */
  @Parameter(property = "lockstep.out")
  private @Nullable File out;

  /** Arguments for the JVM that runs a subject, such as -Xmx1g. */
  @Parameter(property = "lockstep.jvmArgs")
  private List<String> jvmArgs = new ArrayList<>();

  /** Libraries to work on in place of the project's classes, each as group:artifact:version. */
  @Parameter(property = "lockstep.artifacts")
  private List<String> artifacts = new ArrayList<>();

  /** Jars and class folders to work on in place of the project's classes. */
  @Parameter(property = "lockstep.classpath")
  private List<File> classpath = new ArrayList<>();

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  private List<Artifact> pluginArtifacts;

  @Inject RepositorySystem repositories;
  @Inject ToolchainManager toolchains;

  /** The subject that the parameters of the goal itself describe, if they do. */
  SubjectConfiguration subject() {
    SubjectConfiguration subject = new SubjectConfiguration();
    subject.name = className;
    subject.create = create;
    subject.like = like;
    subject.traits = traits;
    subject.noTraits = noTraits;
    subject.keys = keys;
    subject.values = values;
    subject.pairs = pairs;
    return subject;
  }

  /** Whether the goal has nothing to do in this module. It logs why. */
  boolean hasNothingToDo() {
    boolean parent =
        project.getPackaging().equals("pom") && artifacts.isEmpty() && classpath.isEmpty();
    if (skip || parent) {
      getLog().info(skip ? "Skipped, as lockstep.skip is set." : "This module has no classes.");
    }
    return skip || parent;
  }

  ProjectClassPath classPath() throws MojoExecutionException {
    return new ProjectClassPath(project, classpath, resolver().resolve(artifacts));
  }

  LibraryResolver resolver() {
    return new LibraryResolver(repositories, session, project);
  }

  /** The start of a command about the one subject. */
  CommandWords commandOnSubject(String command, ProjectClassPath paths)
      throws MojoExecutionException {
    if (!subject().isGiven()) {
      throw new MojoExecutionException(
          "No subject was given. Name a class with -Dlockstep.className=..., or use <create>.");
    }
    return subject()
        .describe(command(command, paths))
        .word(String.valueOf(className), className != null);
  }

  CommandWords command(String command, ProjectClassPath paths) {
    return new CommandWords(command)
        .each("--classpath", paths.subjects())
        .each("--dependencies", paths.dependencies())
        .each("--jvm-arg", jvmArgs)
        .each("--no-law", noLaws)
        .option("--seed", seed)
        .option("--budget", budget)
        .option("--out", reports());
  }

  /** Executions of one goal must not replace each other's reports. */
  Path reports() {
    String id = execution.getExecutionId();
    String name = execution.getGoal() + (id.startsWith("default") ? "" : "-" + id);
    return out == null
        ? Path.of(project.getBuild().getDirectory(), "lockstep", name)
        : out.toPath();
  }

  ExitStatus run(CommandWords words) throws MojoExecutionException {
    Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
    String java = jdk == null ? null : jdk.findTool("java");
    return new ForkedCommand(
            java == null ? JvmCommand.ownJava() : Path.of(java),
            pluginArtifacts.stream().map(artifact -> artifact.getFile().getPath()).toList(),
            new ParameterNames(execution.getMojoDescriptor().getParameterMap().keySet()),
            getLog())
        .run(words.toList());
  }

  /** Ends the build unless the status is a pass. The remedy is for a run that fails. */
  void require(ExitStatus status, String remedy)
      throws MojoFailureException, MojoExecutionException {
    String where = "See above, and " + reports().resolve(ReportFolder.PAGE) + ".";
    if (status == ExitStatus.FAILS) {
      throw new MojoFailureException("Lockstep fails this build. " + where + " " + remedy);
    } else if (status == ExitStatus.COULD_NOT_CHECK) {
      throw new MojoExecutionException("Lockstep has too little evidence for a pass. " + where);
    }
  }
}
