package dev.lockstep.internal.mutation.pit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.load.ClassPath;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.mutation.minion.SuiteMarker;
import dev.lockstep.internal.mutation.plan.MutationPlan;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitest.help.PitHelpError;
import org.pitest.mutationtest.build.MutationGrouperFactory;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.tooling.EntryPoint;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.util.Verbosity;

/** Runs PIT once for each suite of a plan. It has its own JVM, as it runs the subject's code. */
public final class PitMain {
  /**
   * Lockstep's suites stop hangs themselves, so PIT's limit only has to catch a very slow mutant.
   */
  private static final int TIMEOUT_FACTOR = 5;

  private static final long TIMEOUT_MILLIS = 20_000;

  private final MutationWorkspace workspace;
  private final MutationPlan plan;
  private final PitSettings setup;
  private final SubjectRequest subject;

  private PitMain(MutationWorkspace workspace) {
    this.workspace = workspace;
    this.plan = workspace.plan().compiled();
    this.setup = workspace.load(PitSettings.class).orElseThrow();
    this.subject = plan.subjects().get(0);
  }

  public static void main(String[] arguments) throws IOException {
    MutationWorkspace workspace = new MutationWorkspace(Path.of(arguments[0]));
    CurrentJvm.haltWithParent();
    try {
      new PitMain(workspace).run();
    } catch (CannotCheckException refusal) {
      workspace.save(refusal);
    }
    // The exit is explicit because the subject may have left threads running.
    System.exit(0);
  }

  private void run() throws IOException {
    // PIT's JVMs read the compiled plan, so that none of them has to start a compiler.
    workspace.save(plan);
    ClassLoader loader = subject.isolatedLoader();
    Profile profile = Profiler.profile(subject.subject(loader), subject.resolvedClaims(loader));
    Targets targets = Targets.find(profile.type(), setup.targets(), subject.classPath());
    workspace.save(ProbedSubject.of(profile));
    for (Suite suite : plan.suites()) {
      System.setProperty(MutationWorkspace.PROPERTY, workspace.folder(suite).toString());
      try {
        ReportOptions options = options(suite, targets);
        var result =
            new EntryPoint().execute(new File("."), options, sharingJvms(options), Map.of());
        if (result.getError().isPresent()) {
          throw new IllegalStateException(result.getError().get());
        }
      } catch (PitHelpError e) {
        throw new CannotCheckException(explain(e, targets));
      }
    }
  }

  private static SettingsFactory sharingJvms(ReportOptions options) {
    return new SettingsFactory(options, PluginServices.makeForContextLoader()) {
      @Override
      public MutationGrouperFactory getMutationGrouper() {
        return new MutantGrouper();
      }
    };
  }

  private static String explain(PitHelpError error, Targets targets) {
    String complaint = String.valueOf(error.getMessage()).lines().findFirst().orElse("");
    return complaint.contains("No mutations found")
        ? "There is nothing to mutate in "
            + String.join(", ", targets.classes().stream().limit(3).toList())
            + ". Name classes that hold code with --target."
        : "PIT refused to run: " + complaint;
  }

  private ReportOptions options(Suite suite, Targets targets) throws IOException {
    List<String> testFolders = suite == Suite.TESTS ? setup.tests() : List.of(markerFolder());
    Set<String> tests =
        testFolders.stream()
            .flatMap(folder -> ClassPath.classesIn(Path.of(folder)).stream())
            .collect(Collectors.toSet());
    List<String> classPath = new ArrayList<>(subject.classPath());
    classPath.addAll(testFolders);
    classPath.addAll(suite == Suite.TESTS ? setup.libraries() : List.of());
    classPath.addAll(JvmCommand.ownClassPath());

    ReportOptions options = new ReportOptions();
    options.setClassPathElements(classPath);
    options.setCodePaths(targets.homes());
    options.setTargetClasses(targets.classes());
    options.setTargetTests(List.<Predicate<String>>of(tests::contains));
    options.setGroupConfig(TestGroupConfig.emptyConfig());
    options.setSkipFailingTests(true);
    options.setFailWhenNoMutations(true);
    options.setDetectInlinedCode(true);
    options.setNumberOfThreads(setup.threads());
    // The heap is small so that a mutant that allocates without end fails quickly.
    String heap = suite == Suite.TESTS ? "-Xmx1g" : "-Xmx256m";
    options.addChildJVMArgs(List.of(heap, "-XX:TieredStopAtLevel=1"));
    options.addChildJVMArgs(JvmCommand.preferSerialCollector(setup.jvmArgs()));
    options.addChildJVMArgs(
        List.of("-D" + MutationWorkspace.PROPERTY + "=" + workspace.folder(suite)));
    // A JVM that a mutant brings down would leave its log in the user's working folder.
    options.addChildJVMArgs(
        List.of("-XX:ErrorFile=" + workspace.folder(suite).resolve("crash-%p.log")));
    options.setFullMutationMatrix(suite == Suite.LOCKSTEP);
    if (suite != Suite.TESTS) {
      options.setTimeoutFactor(TIMEOUT_FACTOR);
      options.setTimeoutConstant(TIMEOUT_MILLIS);
    }
    options.setSourceDirs(setup.sources().stream().map(Path::of).toList());
    options.setInputEncoding(UTF_8);
    options.setOutputEncoding(UTF_8);
    options.setReportDir(workspace.folder(suite).toString());
    options.setShouldCreateTimestampedReports(false);
    options.addOutputFormats(setup.sources().isEmpty() ? List.of("XML") : List.of("XML", "HTML"));
    options.setVerbosity(Verbosity.VERBOSE_NO_SPINNER);
    return options;
  }

  /** PIT looks for tests in folders only, and our classes may be in a jar. */
  private String markerFolder() throws IOException {
    Path folder = workspace.root().resolve("anchor");
    String resource = SuiteMarker.class.getName().replace('.', '/') + ".class";
    Path file = folder.resolve(resource);
    Files.createDirectories(file.getParent());
    try (InputStream in = SuiteMarker.class.getResourceAsStream("/" + resource)) {
      Files.write(file, in.readAllBytes());
    }
    return folder.toString();
  }
}
