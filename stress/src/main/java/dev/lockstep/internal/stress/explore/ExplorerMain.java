package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.jvm.CoreAffinity;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.load.ClassPath;
import dev.lockstep.internal.load.CompiledFactory;
import dev.lockstep.internal.load.SubjectRequest;
import dev.lockstep.internal.stress.plan.RaceOrder;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.plan.SerialFile;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The main class of the JVM that explores. It reads and writes files in its working directory. */
final class ExplorerMain {
  static final String ASSIGNMENT = "assignment.bin";
  static final String STATUS = "status.bin";
  private static final long STATUS_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** The budget is in units of {@link ModelChecker#work}. */
  record Assignment(RaceOrder order, Scenarios.Part part, long budget) implements Serializable {}

  /**
   * How far the exploration has come.
   *
   * @param result null until it is over
   */
  record Status(double fraction, List<RaceFailure> failures, @Nullable ExplorationSummary result)
      implements Serializable {}

  private List<RaceFailure> failures = List.of();
  private long lastStatus = System.nanoTime();

  private ExplorerMain() {}

  @SuppressWarnings("CatchAndPrintStackTrace") // The parent points to the log.
  public static void main(String[] arguments) {
    CurrentJvm.haltWithParent();
    PrintStream log = System.err;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    ExplorerMain explorer = new ExplorerMain();
    try {
      explorer.run(SerialFile.read(Path.of(ASSIGNMENT), Assignment.class));
    } catch (CannotCheckException e) {
      write(
          new Status(
              1,
              explorer.failures,
              ExplorationSummary.none(explorer.failures, "Under Lincheck, " + e.getMessage())));
    } catch (Throwable anything) {
      anything.printStackTrace(log);
    } finally {
      CurrentJvm.halt(0);
    }
  }

  private void run(Assignment assignment) throws IOException, ReflectiveOperationException {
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
    ExplorationSummary result =
        new Exploration(
                assignment.order(),
                assignment.part(),
                assignment.budget(),
                profile,
                agent,
                foreignThreads)
            .run(this::report);
    write(new Status(1, result.result().failures(), result));
  }

  /** Lincheck looks classes up by name in one loader, so that must have an expression's too. */
  private static ClassLoader loader(SubjectRequest request) throws IOException {
    Path classes = Files.createDirectories(Path.of("tmp", "classes")).toAbsolutePath();
    CompiledFactory factory = request.factory();
    for (Map.Entry<String, byte[]> file :
        factory == null ? Set.<Map.Entry<String, byte[]>>of() : factory.classes().entrySet()) {
      Files.write(classes.resolve(file.getKey() + ".class"), file.getValue());
    }
    return ClassPath.isolatedLoader(
        Stream.concat(request.classPath().stream(), Stream.of(classes.toString())).toList());
  }

  private void report(double fraction, List<RaceFailure> all) {
    boolean news = all.size() > failures.size();
    failures = all;
    if (news || System.nanoTime() - lastStatus > STATUS_NANOS) {
      lastStatus = System.nanoTime();
      write(new Status(fraction, failures, null));
    }
  }

  private static void write(Status status) {
    try {
      SerialFile.write(Path.of(STATUS), status);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
