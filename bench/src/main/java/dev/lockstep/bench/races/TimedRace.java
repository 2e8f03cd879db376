package dev.lockstep.bench.races;

import dev.lockstep.internal.document.FindingEntry;
import dev.lockstep.internal.document.ReportJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One run of {@code lockstep stress}.
 *
 * @param secondsToFirst until it announced a finding; NaN if it announced none before its end
 */
public record TimedRace(
    int status, double seconds, double secondsToFirst, List<FindingEntry> findings) {
  /** The launcher is what stands before {@code ./lockstep}, such as {@code taskset -c 0}. */
  public static TimedRace of(List<String> launcher, Path out, List<String> options)
      throws IOException, InterruptedException {
    Files.createDirectories(out);
    Files.deleteIfExists(out.resolve(ReportJson.FILE));
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of("./lockstep", "stress", "--out", out.toString()));
    command.addAll(options);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectOutput(out.resolve("output.txt").toFile()).start();
    double first = Double.NaN;
    try (BufferedReader progress = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = progress.readLine(); line != null; line = progress.readLine()) {
        if (line.startsWith("Found ") && Double.isNaN(first)) {
          first = secondsSince(start);
        }
      }
    }
    int status = process.waitFor();
    double seconds = secondsSince(start);
    if (!Files.exists(out.resolve(ReportJson.FILE))) {
      throw new IllegalStateException(command + " wrote no report, and exited with " + status);
    }
    return new TimedRace(status, seconds, first, ReportJson.read(out).subjects().get(0).findings());
  }

  public List<String> ids() {
    return findings.stream().map(FindingEntry::id).toList();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
