package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.stress.fork.Sighting;
import dev.lockstep.internal.stress.fork.TwoThreads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;

/** One run of jcstress. However it ends, no process of it is left. */
final class JcstressRun {
  private static final Duration PER_FORK = Duration.ofSeconds(12);
  private static final long ITERATION_MILLIS = 3000;
  private static final long GRACE_SECONDS = 120;
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC\\b");

  /** While a JVM knows biased locking, jcstress runs every fork twice: with it and without. */
  private static final int CONFIGURATIONS = Runtime.version().feature() <= 18 ? 2 : 1;

  private final Path directory;
  private final List<String> jvmArgs;
  private final String suffix;
  private final Duration time;
  private final long forks;

  /** What a waiting supervisor does once a second. */
  interface Tick {
    void run() throws IOException;
  }

  /**
   * What jcstress counted.
   *
   * @param failures for each fork that gave no counts, the cause
   */
  record Result(Map<Sighting, Long> counts, List<String> failures) {}

  JcstressRun(Path directory, List<String> jvmArgs, int number, Duration time) {
    this.jvmArgs = jvmArgs;
    this.directory = directory;
    this.suffix = number == 1 ? "" : "-" + number;
    this.time = time;
    // Several forks, because each compiles the subject in its own way and has its own timing.
    this.forks = CONFIGURATIONS * Math.max(1, time.dividedBy(PER_FORK) / CONFIGURATIONS);
  }

  Result run(Tick tick) throws IOException, InterruptedException {
    Files.createDirectories(directory.resolve("tmp"));
    Process process =
        new ProcessBuilder(command())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
    Thread onExit = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      long allowed = 2 * time.toSeconds() + GRACE_SECONDS;
      for (long waited = 0; !process.waitFor(1, TimeUnit.SECONDS); waited++) {
        if (waited > allowed) {
          return failed("jcstress was stopped after " + allowed + " s");
        }
        tick.run();
      }
    } finally {
      end(process);
      forget(onExit);
    }
    return read();
  }

  private List<String> command() {
    long perFork = Math.max(1, time.toMillis() / forks);
    long iterations = Math.max(1, perFork / ITERATION_MILLIS);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The forks inherit these. Both keep a JVM from writing outside its working directory.
    command.addAll(List.of("-XX:-UsePerfData", "-Djava.io.tmpdir=tmp"));
    // A thread that is kept to half of the cores would count only those.
    command.add("-XX:ActiveProcessorCount=" + Runtime.getRuntime().availableProcessors());
    command.addAll(jvmArgs);
    if (!namesCollector()) {
      // Its card marks pull a subject's stores apart, and a narrow race shows far more often.
      command.add("-XX:+UseSerialGC");
    }
    command.addAll(List.of("-cp", classPath(), JcstressMain.class.getName()));
    command.addAll(List.of("-t", TwoThreads.class.getName(), "-r", "report" + suffix));
    command.addAll(List.of("-f", "" + forks / CONFIGURATIONS, "-iters", "" + iterations));
    command.addAll(List.of("-time", "" + perFork / iterations));
    // One fork at a time, in small batches that stay in the cache.
    command.addAll(List.of("-c", "2", "-af", "NONE", "-sc", "false", "-pth", "false"));
    command.addAll(
        List.of("-strideSize", "256", "-strideCount", "1", "-spinStyle", "THREAD_YIELD"));
    // Naming any flags stops jcstress from trying every compiler. Revoking a bias would take up
    // most of a sample, and keep the threads apart.
    command.add("-jvmArgs");
    command.add("-XX:-PrintWarnings" + (CONFIGURATIONS > 1 ? " -XX:-UseBiasedLocking" : ""));
    return command;
  }

  /** A JVM that is given two garbage collectors does not start. */
  private boolean namesCollector() {
    Stream<String> fromEnvironment =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .map(name -> System.getenv().getOrDefault(name, ""));
    return Stream.concat(jvmArgs.stream(), fromEnvironment).anyMatch(COLLECTOR.asPredicate());
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private Path log() {
    return directory.resolve("jcstress" + suffix + ".log");
  }

  /** jcstress first, so that it starts no other fork. One that slips through has its lifeline. */
  private static void end(Process process) {
    List<ProcessHandle> forks = process.descendants().toList();
    process.destroyForcibly();
    forks.forEach(ProcessHandle::destroyForcibly);
  }

  private static void forget(Thread hook) throws InterruptedException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException();
    }
  }

  private Result read() throws IOException {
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
    return results.isEmpty() ? failed("jcstress ran no test") : sum(results);
  }

  private static boolean isResultsFile(Path file) {
    return file.getFileName().toString().startsWith("jcstress-results-");
  }

  /** jcstress grades a test that did not load as passed, so the status is read, not the grade. */
  static Result sum(List<TestResult> results) {
    Map<Sighting, Long> counts = new HashMap<>();
    List<String> failures = new ArrayList<>();
    for (TestResult result : results) {
      if (result.status() != Status.NORMAL) {
        failures.add(cause(result));
      }
      for (String line : result.getStateKeys()) {
        counts.merge(Sighting.parse(line), result.getCount(line), Long::sum);
      }
    }
    return new Result(counts, failures);
  }

  private static String cause(TestResult result) {
    String cause =
        result.getMessages().stream()
            .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
            .reduce((outer, inner) -> inner)
            .orElse(result.status().toString());
    return Literals.escape(Literals.cut(cause.replace("Caused by: ", "")));
  }

  private static Result failed(String cause) {
    return new Result(Map.of(), List.of(cause));
  }
}
