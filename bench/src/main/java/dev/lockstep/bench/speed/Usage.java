package dev.lockstep.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a command took.
 *
 * @param megabytes the peak resident memory of it and its child processes, added up; Linux only
 */
record Usage(double seconds, double megabytes) {
  private static final int POLL_MILLIS = 50;

  static Usage of(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    CompletableFuture<Long> end = process.onExit().thenApply(ended -> System.nanoTime());
    Map<Long, Long> peaks = new HashMap<>();
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      Stream.concat(Stream.of(process.toHandle()), process.descendants())
          .forEach(each -> peaks.merge(each.pid(), peakKilobytes(each.pid()), Math::max));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " exited with " + process.exitValue());
    }
    return new Usage(
        (end.join() - start) / 1e9, peaks.values().stream().mapToLong(peak -> peak).sum() / 1024.0);
  }

  private static long peakKilobytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", "" + pid, "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }
}
