package dev.lockstep.maven;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.document.Coverage;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.document.SubjectEntry;
import dev.lockstep.report.CannotCheckException;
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

/** Checks every Map and Collection class of the project against its java.util contract. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends GateMojo {
  /** Only these classes or packages; * stands for any text. */
  @Parameter(property = "lockstep.includes")
  private List<String> includes = new ArrayList<>();

  /** Leaves these classes or packages out. */
  @Parameter(property = "lockstep.excludes")
  private List<String> excludes = new ArrayList<>();

  /** Subjects that need saying how to make them, or what they promise. */
  @Parameter private List<SubjectConfiguration> subjects = new ArrayList<>();

  /** Whether classes that are not public are checked too. */
  @Parameter(property = "lockstep.nonPublic", defaultValue = "true")
  private boolean nonPublic;

  /** Whether each class that is thread-safe is raced too. */
  @Parameter(property = "lockstep.races")
  private boolean races;

  /** Does part I of N, as in 1/4. */
  @Parameter(property = "lockstep.shard")
  private @Nullable String shard;

  /** How many classes are checked at once. By default one a core, and 8 at most. */
  @Parameter(property = "lockstep.jobs")
  private @Nullable String jobs;

  /** Whether a build fails in which no module has a collection class to check. */
  @Parameter(property = "lockstep.failIfNoCollections", defaultValue = "true")
  private boolean failIfNoCollections;

  public CheckMojo() {
    super("lockstep.baseline");
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    BuildTally tally = BuildTally.of(session, execution);
    if (!failIfNoCollections) {
      tally.allowEmpty();
    }
    if (shard != null) {
      tally.markSharded();
    }
    if (skip) {
      tally.markSkipped();
    }
    if (hasNothingToDo()) {
      tally.add(project, List.of(), List.of(), getLog());
    } else if (subject().isGiven() || subject().hasClaims()) {
      tally.add(project, List.of(), checkOne(), getLog());
    } else {
      tally.add(project, includes, scan(classPath()), getLog());
    }
  }

  /** Gives the name of the one subject. */
  private List<String> checkOne() throws MojoExecutionException, MojoFailureException {
    CommandWords words = commandOnSubject("check", classPath());
    boolean forThisRun =
        Stream.of("lockstep.className", "lockstep.create")
            .anyMatch(session.getUserProperties()::containsKey);
    if (!forThisRun && !(subjects.isEmpty() && includes.isEmpty())) {
      throw new MojoExecutionException(
          "With <className> or <create>, no class of <subjects> or <includes> would be checked. Make it a <subject> too.");
    }
    getLog().info("Checking one subject only, as className or create is set.");
    requirePass(runGated(words));
    return namesIn(readReport());
  }

  private Document readReport() throws MojoExecutionException {
    try {
      return ReportJson.read(reports());
    } catch (CannotCheckException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private static List<String> namesIn(Document report) {
    return report.subjects().stream().map(SubjectEntry::name).toList();
  }

  /** Gives the names of the subjects that it has checked. */
  private List<String> scan(ProjectClassPath classPath)
      throws MojoExecutionException, MojoFailureException {
    CommandWords words =
        command("scan", classPath)
            .word("--part-of-build", true)
            .word("--non-public", nonPublic)
            .word("--races", races)
            // A project's own few classes deserve the whole search.
            .option("--budget", budget == null ? Budget.DEFAULT.steps() : null)
            .each("--include", includes)
            .each("--exclude", excludes)
            .option("--shard", shard)
            .option("--jobs", jobs);
    for (SubjectConfiguration subject : subjects) {
      if (subject.name == null) {
        throw new MojoExecutionException("A <subject> has no <name>. Give it that of its class.");
      }
      subject.describe(words.option("--subject", subject.name));
    }
    ExitStatus status = runGated(words);
    Document report = readReport();
    for (Coverage.Skipped skipped : report.coverage().skipped()) {
      if (!skipped.isAbstract()) {
        getLog().warn(skipped.name() + " was not checked; the reason is above.");
      }
    }
    if (status != ExitStatus.CONFORMS || !report.subjects().isEmpty()) {
      requirePass(status);
    }
    return namesIn(report);
  }
}
