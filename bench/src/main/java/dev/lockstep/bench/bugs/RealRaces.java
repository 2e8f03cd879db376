package dev.lockstep.bench.bugs;

import static java.util.Objects.requireNonNull;

import dev.lockstep.bench.races.TimedRace;
import dev.lockstep.internal.document.FindingEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Prints how often and how soon a default run finds each race of the table of real bugs. */
public final class RealRaces {
  private static final Path OUT = Path.of("bench", "target", "real-races");
  private static final int SEEDS = 5;
  private static final int RUNS_ON_ONE_CORE = 3;

  private RealRaces() {}

  /** Runs from the root of the checkout, on Linux. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<KnownBug> races = KnownBug.all("real-bugs.tsv").stream().filter(KnownBug::isRace).toList();
    System.out.println(
        "| Race | Found | As | First finding | Whole run | On the fixed release |\n|---|---|---|---|---|---|");
    for (KnownBug race : races) {
      printRow(race);
    }
    printOneCore(races.get(0));
  }

  private static void printRow(KnownBug race) throws IOException, InterruptedException {
    List<String> remaining =
        run(List.of(), race, requireNonNull(race.fixed()), "fixed", List.of()).ids();
    List<TimedRace> runs = new ArrayList<>();
    List<String> found = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      TimedRace run =
          run(List.of(), race, race.buggy(), "seed-" + seed, List.of("--seed", "" + seed));
      runs.add(run);
      run.findings().stream()
          .filter(finding -> race.methods().contains(finding.operation()))
          .map(FindingEntry::id)
          .filter(id -> !remaining.contains(id))
          .findFirst()
          .ifPresent(found::add);
    }
    System.out.printf(
        "| %s | %d of %d | %s | %s | %s | %s |%n",
        race.id(),
        found.size(),
        SEEDS,
        found.stream().distinct().toList(),
        range(runs, TimedRace::secondsToFirst),
        range(runs, TimedRace::seconds),
        remaining);
  }

  private static void printOneCore(KnownBug race) throws IOException, InterruptedException {
    Set<List<FindingEntry>> results = new HashSet<>();
    List<String> ids = List.of();
    for (int i = 0; i < RUNS_ON_ONE_CORE; i++) {
      TimedRace run =
          run(
              List.of("taskset", "-c", "0"),
              race,
              race.buggy(),
              "one-core",
              List.of("--engine", "lincheck", "--budget", "4s"));
      results.add(run.findings());
      ids = run.ids();
    }
    System.out.printf(
        "%nLincheck on one core, %s: %s. Different results in %d runs: %d.%n",
        race.id(), ids, RUNS_ON_ONE_CORE, results.size());
  }

  private static TimedRace run(
      List<String> launcher, KnownBug race, String artifact, String name, List<String> more)
      throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(race.options(artifact));
    options.addAll(more);
    return TimedRace.of(launcher, OUT.resolve(race.id()).resolve(name), options);
  }

  private static String range(List<TimedRace> runs, ToDoubleFunction<TimedRace> seconds) {
    DoubleSummaryStatistics all = runs.stream().mapToDouble(seconds).summaryStatistics();
    return "%.1f to %.1f s".formatted(all.getMin(), all.getMax());
  }
}
