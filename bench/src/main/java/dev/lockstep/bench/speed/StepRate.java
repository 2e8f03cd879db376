package dev.lockstep.bench.speed;

import dev.lockstep.Lockstep;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;

/**
 * Warm steps a second on one thread, by the clock and by the CPU time of the whole JVM. It uses
 * only the public API, so that it runs on any release.
 */
record StepRate(double byClock, double byCpu) {
  private static final long WARM_UP = 6_000_000;
  private static final long SHORT = 2_000_000;
  private static final long LONG = 10_000_000;

  private record Effort(long steps, long nanos, long cpuNanos) {}

  /** Measures the Lockstep of that class path, in a JVM that believes it has one core. */
  static StepRate of(String classPath) throws IOException, InterruptedException {
    String all = classPath + File.pathSeparator + System.getProperty("java.class.path");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:ActiveProcessorCount=1",
                "-Xms256m",
                "-Xmx256m",
                "-cp",
                all,
                StepRate.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("Cannot measure " + classPath);
    }
    String[] rates = output.strip().split(" ", 2);
    return new StepRate(Double.parseDouble(rates[0]), Double.parseDouble(rates[1]));
  }

  /** Two checks of different lengths have the same fixed cost, so their difference is all steps. */
  public static void main(String[] args) {
    check(WARM_UP);
    Effort less = check(SHORT);
    Effort more = check(LONG);
    double steps = 1e9 * (more.steps - less.steps);
    System.out.println(
        steps / (more.nanos - less.nanos) + " " + steps / (more.cpuNanos - less.cpuNanos));
  }

  private static Effort check(long budget) {
    long start = System.nanoTime();
    long cpu = cpuNanos();
    long steps = Lockstep.of(LinkedHashMap::new).budget(budget).report().steps();
    return new Effort(steps, System.nanoTime() - start, cpuNanos() - cpu);
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
