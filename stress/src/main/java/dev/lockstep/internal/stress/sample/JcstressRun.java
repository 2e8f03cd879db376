package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.stress.fork.TwoThreads;
import dev.lockstep.internal.stress.result.StressWorkspace;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;

/** One run of jcstress. However it ends, no process of it is left. */
final class JcstressRun {
  private static final Duration PER_FORK = Duration.ofSeconds(12);
  private static final long ITERATION_MILLIS = 3000;
  private static final long GRACE_SECONDS = 120;

  /** On a JVM that has biased locking, jcstress runs every fork twice: with it and without. */
  private static final int LOCKINGS = Runtime.version().feature() <= 18 ? 2 : 1;

  /** The interpreter, C1, C2, and C2 with its scheduling made random. */
  private static final int COMPILERS = 4;

  /**
   * With less time than this, starting a fork for each compiler would take longer than the races.
   */
  private static final Duration FOR_ALL_COMPILERS = Duration.ofSeconds(30);

  private final Path directory;
  private final List<String> jvmArgs;
  private final String suffix;
  private final Duration time;
  private final boolean allCompilers;
  private final int configurations;
  private final long forks;

  JcstressRun(Path directory, List<String> jvmArgs, int number, Duration time) {
    this.jvmArgs = jvmArgs;
    this.directory = directory;
    this.suffix = number == 1 ? "" : "-" + number;
    this.time = time;
    // The time is split among forks, because each compiles the subject in its own way.
    this.allCompilers = time.compareTo(FOR_ALL_COMPILERS) >= 0;
    this.configurations = LOCKINGS * (allCompilers ? COMPILERS : 1);
    this.forks = configurations * Math.max(1, time.dividedBy(PER_FORK) / configurations);
  }

  /** Gives the cause for each fork that failed. The tick runs once a second. */
  List<String> run(Runnable tick) throws IOException, InterruptedException {
    Path log = directory.resolve("jcstress" + suffix + ".log");
    int status;
    try (ChildJvm jcstress = ChildJvm.start(command(), directory, log)) {
      long allowed = 2 * time.toSeconds() + GRACE_SECONDS;
      for (long waited = 0; !jcstress.endsWithin(Duration.ofSeconds(1)); waited++) {
        if (waited > allowed) {
          return List.of("jcstress was stopped after " + allowed + " s");
        }
        tick.run();
      }
      status = jcstress.exitStatus();
    }
    return read(status);
  }

  private JvmCommand command() throws IOException {
    // Compiling a user's tests beside jcstress writes an empty list of tests, which must not hide
    // ours.
    List<String> classPath =
        Stream.concat(Stream.of(ownLocation()), JvmCommand.ownClassPath().stream())
            .distinct()
            .toList();
    // A thread that is pinned to half of the cores would otherwise count only those.
    String cores = "-XX:ActiveProcessorCount=" + Runtime.getRuntime().availableProcessors();
    // The forks inherit the options from jcstress's own JVM.
    List<String> options = StressWorkspace.jvmOptions(directory, List.of(cores), jvmArgs);
    return new JvmCommand(
        JvmCommand.ownJava(), classPath, options, JcstressMain.class, arguments());
  }

  private static String ownLocation() {
    try {
      return Path.of(TwoThreads.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<String> arguments() {
    long perFork = Math.max(1, time.toMillis() / forks);
    long iterations = Math.max(1, perFork / ITERATION_MILLIS);
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-t", TwoThreads.class.getName(), "-r", "report" + suffix));
    arguments.addAll(List.of("-f", "" + forks / configurations, "-iters", "" + iterations));
    arguments.addAll(List.of("-time", "" + perFork / iterations));
    // jcstress would give the compiler with random scheduling five times the forks, and the time.
    arguments.addAll(List.of("-fsm", "1"));
    // One fork runs at a time, in batches that are small enough to stay in the cache.
    arguments.addAll(List.of("-c", "2", "-af", "NONE", "-sc", "false", "-pth", "false"));
    arguments.addAll(
        List.of("-strideSize", "256", "-strideCount", "1", "-spinStyle", "THREAD_YIELD"));
    if (!allCompilers) {
      // Naming any flags stops jcstress from trying every compiler. Biased locking is off because
      // revoking a bias would take up most of a sample, and keep the threads from overlapping.
      arguments.add("-jvmArgs");
      arguments.add("-XX:-PrintWarnings" + (LOCKINGS > 1 ? " -XX:-UseBiasedLocking" : ""));
    }
    return arguments;
  }

  private List<String> read(int status) throws IOException {
    List<TestResult> results = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "jcstress-results-*")) {
      for (Path file : files) {
        Path kept = Files.move(file, directory.resolve("results" + suffix + ".bin.gz"));
        DiskReadCollector reader = new DiskReadCollector(kept.toString(), results::add);
        try {
          reader.dump();
        } finally {
          reader.close();
        }
      }
    } catch (ClassNotFoundException | IOException e) {
      return List.of("jcstress's results cannot be read: " + Literals.text(e));
    }
    return results.isEmpty()
        ? List.of("jcstress ran no test" + (status == 0 ? "" : " and ended with status " + status))
        : failures(results);
  }

  /** jcstress grades a test that did not load as passed, so the status is read, not the grade. */
  static List<String> failures(List<TestResult> results) {
    return results.stream()
        .filter(each -> each.status() != Status.NORMAL)
        .map(JcstressRun::cause)
        .toList();
  }

  private static String cause(TestResult result) {
    String cause =
        result.getMessages().stream()
            .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
            .reduce((outer, inner) -> inner)
            .orElse(result.status().toString());
    return Literals.escape(Literals.cut(cause.replace("Caused by: ", "")));
  }
}
