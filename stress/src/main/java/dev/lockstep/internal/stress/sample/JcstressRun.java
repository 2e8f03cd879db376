package dev.lockstep.internal.stress.sample;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.stress.fork.TwoThreads;
import dev.lockstep.internal.stress.result.SampleOutcome;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** What the caller does once a second while it waits. */
  interface Tick {
    void run() throws IOException;
  }

  /**
   * What jcstress counted.
   *
   * @param failures for each fork that gave no counts, the cause
   */
  record RoundResult(Map<SampleOutcome, Long> counts, List<String> failures) {}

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

  RoundResult run(Tick tick) throws IOException, InterruptedException {
    Files.createDirectories(directory.resolve("tmp"));
    int status;
    try (ChildJvm jcstress = ChildJvm.start(command(), directory, log())) {
      long allowed = 2 * time.toSeconds() + GRACE_SECONDS;
      for (long waited = 0; !jcstress.endsWithin(Duration.ofSeconds(1)); waited++) {
        if (waited > allowed) {
          return failed("jcstress was stopped after " + allowed + " s");
        }
        tick.run();
      }
      status = jcstress.exitStatus();
    }
    return read(status);
  }

  private JvmCommand command() {
    // Compiling a user's tests beside jcstress writes an empty list of tests, which must not hide
    // ours.
    List<String> classPath = new ArrayList<>(List.of(ownLocation()));
    classPath.addAll(JvmCommand.ownClassPath());
    return new JvmCommand(
        JvmCommand.ownJava(),
        classPath.stream().distinct().toList(),
        jvmOptions(),
        JcstressMain.class,
        arguments());
  }

  private static String ownLocation() {
    try {
      return Path.of(TwoThreads.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The forks inherit these options from jcstress's own JVM. */
  private List<String> jvmOptions() {
    // These two keep a JVM from writing outside its working directory.
    List<String> options = new ArrayList<>(List.of("-XX:-UsePerfData", "-Djava.io.tmpdir=tmp"));
    // A thread that is pinned to half of the cores would otherwise count only those.
    options.add("-XX:ActiveProcessorCount=" + Runtime.getRuntime().availableProcessors());
    // The serial collector's card marks delay a subject's stores, so narrow races show more often.
    options.addAll(JvmCommand.preferSerialCollector(jvmArgs));
    return options;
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

  private Path log() {
    return directory.resolve("jcstress" + suffix + ".log");
  }

  private RoundResult read(int status) throws IOException {
    List<TestResult> results = new ArrayList<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(JcstressRun::isResultsFile).toList()) {
        Path kept = Files.move(file, directory.resolve("results" + suffix + ".bin.gz"));
        DiskReadCollector reader = new DiskReadCollector(kept.toString(), results::add);
        try {
          reader.dump();
        } finally {
          reader.close();
        }
      }
    } catch (ClassNotFoundException | IOException e) {
      return failed("jcstress's results cannot be read: " + Literals.text(e));
    }
    return results.isEmpty()
        ? failed("jcstress ran no test" + (status == 0 ? "" : " and ended with status " + status))
        : sum(results);
  }

  private static boolean isResultsFile(Path file) {
    return file.getFileName().toString().startsWith("jcstress-results-");
  }

  /** jcstress grades a test that did not load as passed, so the status is read, not the grade. */
  static RoundResult sum(List<TestResult> results) {
    Map<SampleOutcome, Long> counts = new HashMap<>();
    List<String> failures = new ArrayList<>();
    for (TestResult result : results) {
      if (result.status() != Status.NORMAL) {
        failures.add(cause(result));
      }
      for (String line : result.getStateKeys()) {
        counts.merge(SampleOutcome.parse(line), result.getCount(line), Long::sum);
      }
    }
    return new RoundResult(counts, failures);
  }

  private static String cause(TestResult result) {
    String cause =
        result.getMessages().stream()
            .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
            .reduce((outer, inner) -> inner)
            .orElse(result.status().toString());
    return Literals.escape(Literals.cut(cause.replace("Caused by: ", "")));
  }

  private static RoundResult failed(String cause) {
    return new RoundResult(Map.of(), List.of(cause));
  }
}
