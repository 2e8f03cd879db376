package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.jvm.CoreAffinity;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.jvm.SerialFile;
import dev.lockstep.internal.load.ClassPath;
import dev.lockstep.internal.load.CompiledFactory;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.scenario.Lists;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The main class of the JVM that explores. It reads and writes files in its working directory. */
final class ExplorerMain {
  static final String ASSIGNMENT = "assignment.bin";
  static final String STATUS = "status.bin";
  private static final long STATUS_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** The budget is in units of {@link ModelChecker#work}. */
  record Assignment(RaceOrder order, Scenarios.Part part, long budget) implements Serializable {}

  private final ExplorationLog log = new ExplorationLog();
  private int reportedFailures;
  private long lastStatus = System.nanoTime();

  private ExplorerMain() {}

  @SuppressWarnings("CatchAndPrintStackTrace") // The parent points to the log.
  public static void main(String[] arguments) {
    CurrentJvm.haltWithParent();
    PrintStream errors = System.err;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    ExplorerMain explorer = new ExplorerMain();
    try {
      Assignment assignment = SerialFile.read(Path.of(ASSIGNMENT), Assignment.class).orElseThrow();
      SerialFile.write(Path.of(STATUS), explorer.run(assignment));
    } catch (CannotCheckException e) {
      SerialFile.write(
          Path.of(STATUS), explorer.log.brokenOff("Under Lincheck, " + e.getMessage()));
    } catch (Throwable anything) {
      anything.printStackTrace(errors);
    } finally {
      CurrentJvm.halt(0);
    }
  }

  private ExplorationLog run(Assignment assignment)
      throws IOException, ReflectiveOperationException {
    ForeignThreads foreignThreads = new ForeignThreads();
    RaceSubject subject = assignment.order().subject();
    ClassLoader loader = loader(subject.request());
    Profile profile = subject.profile(loader);
    LincheckAgent agent = new LincheckAgent(loader);
    // One thread runs at a time, and handing over is several times quicker within a core.
    if (assignment.part().count() > 1) {
      CoreAffinity.keepTo(assignment.part().index());
    }
    CoreAffinity.keepToCurrentCore();
    return new Exploration(assignment, profile, agent, foreignThreads, log).run(this::report);
  }

  private void report() {
    if (log.failures.size() > reportedFailures || System.nanoTime() - lastStatus > STATUS_NANOS) {
      reportedFailures = log.failures.size();
      lastStatus = System.nanoTime();
      SerialFile.write(Path.of(STATUS), log);
    }
  }

  /** Lincheck looks classes up by name in one loader, so that must have an expression's too. */
  private static ClassLoader loader(SubjectRequest request) throws IOException {
    Path classes = Files.createDirectories(Path.of("tmp", "classes")).toAbsolutePath();
    CompiledFactory factory = request.factory();
    Map<String, byte[]> compiled = factory == null ? Map.of() : factory.classes();
    for (Map.Entry<String, byte[]> file : compiled.entrySet()) {
      Files.write(classes.resolve(file.getKey() + ".class"), file.getValue());
    }
    return ClassPath.isolatedLoader(Lists.join(request.classPath(), List.of(classes.toString())));
  }
}
