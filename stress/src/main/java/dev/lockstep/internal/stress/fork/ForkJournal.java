package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.result.SampleOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files in which forks record what jcstress does not report: their progress and hangs. */
public record ForkJournal(Path directory) {
  private static final String PROGRESS = ".progress";
  private static final String HANG = ".hang";

  /** The time spent on samples, their number, and the number in which the threads overlapped. */
  public record Totals(Duration time, long samples, long overlapped) {}

  /** The totals of all forks so far. */
  public Totals progress() throws IOException {
    long[] sums = new long[3];
    for (Path file : files(PROGRESS)) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += Long.parseLong(lines.get(i));
      }
    }
    return new Totals(Duration.ofMillis(sums[0]), sums[1], sums[2]);
  }

  public int hungForks() throws IOException {
    return files(HANG).size();
  }

  /** The counts of the forks that hung, with the hangs themselves. */
  public Map<SampleOutcome, Long> countsOfHungForks() throws IOException {
    Map<SampleOutcome, Long> counts = new HashMap<>();
    for (Path file : files(HANG)) {
      for (String line : Files.readAllLines(file)) {
        String[] parts = line.split(" ", 2);
        counts.merge(SampleOutcome.parse(parts[1]), Long.valueOf(parts[0]), Long::sum);
      }
    }
    return counts;
  }

  public Set<Integer> hungScenarios() throws IOException {
    return countsOfHungForks().keySet().stream()
        .filter(outcome -> outcome.verdict().damage() == Damage.HANG)
        .map(SampleOutcome::scenario)
        .collect(Collectors.toSet());
  }

  void noteProgress(Totals progress) throws IOException {
    write(
        PROGRESS,
        Stream.of(progress.time.toMillis(), progress.samples, progress.overlapped)
            .map(String::valueOf)
            .toList());
  }

  void noteHang(Map<String, Long> counts) throws IOException {
    List<String> lines = new ArrayList<>();
    counts.forEach((line, count) -> lines.add(count + " " + line));
    write(HANG, lines);
  }

  /** Writes under another name and then renames the file, so that no reader sees half of it. */
  private void write(String suffix, List<String> lines) throws IOException {
    String name = "fork-" + ProcessHandle.current().pid();
    Path draft = Files.write(directory.resolve(name + ".draft"), lines);
    Files.move(draft, directory.resolve(name + suffix), StandardCopyOption.ATOMIC_MOVE);
  }

  private List<Path> files(String suffix) throws IOException {
    try (Stream<Path> all = Files.list(directory)) {
      return all.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }
}
