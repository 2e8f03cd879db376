package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.jvm.SerialFile;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.plan.RaceSubject;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.SampleOutcome;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files through which forks get their scenarios and give their results. Each fork keeps its own
 * counts, as jcstress loses those of one that hangs.
 */
public record ForkJournal(Path directory) {
  private static final String ASSIGNMENT = "assignment.bin";
  private static final String PROGRESS = ".progress";
  private static final String COUNTS = ".counts";

  /**
   * What the forks are to race.
   *
   * @param scenarios the {@link ScenarioText} of each, by its index
   */
  record Assignment(RaceSubject subject, Map<Integer, String> scenarios) implements Serializable {}

  /** The time spent on samples, and their number. */
  public record Totals(Duration time, long samples) implements Serializable {}

  public void assign(RaceSubject subject, Map<Integer, String> scenarios) {
    SerialFile.write(directory.resolve(ASSIGNMENT), new Assignment(subject, scenarios));
  }

  Assignment assignment() {
    return SerialFile.read(directory.resolve(ASSIGNMENT), Assignment.class).orElseThrow();
  }

  /** The totals of all forks so far. */
  public Totals progress() {
    return read(PROGRESS, Totals.class).stream()
        .reduce(
            new Totals(Duration.ZERO, 0),
            (a, b) -> new Totals(a.time.plus(b.time), a.samples + b.samples));
  }

  /** The counts of all forks that have ended. A fork that hung has counted one hang. */
  public OutcomeCounts counts() {
    OutcomeCounts sum = new OutcomeCounts();
    read(COUNTS, OutcomeCounts.class).forEach(fork -> fork.all().forEach(sum::add));
    return sum;
  }

  public OutcomeCounts hangs() {
    return counts().where(outcome -> outcome.verdict().damage() == Damage.HANG);
  }

  public Set<Integer> hungScenarios() {
    return hangs().by(SampleOutcome::scenario).keySet();
  }

  void note(Totals progress) {
    SerialFile.write(own(PROGRESS), progress);
  }

  void note(OutcomeCounts counts) {
    SerialFile.write(own(COUNTS), counts);
  }

  private Path own(String suffix) {
    return directory.resolve("fork-" + ProcessHandle.current().pid() + suffix);
  }

  private <T> List<T> read(String suffix, Class<T> type) {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> file.toString().endsWith(suffix))
          .flatMap(file -> SerialFile.read(file, type).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
