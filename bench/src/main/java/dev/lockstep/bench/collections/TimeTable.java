package dev.lockstep.bench.collections;

import static dev.lockstep.bench.collections.Contender.CHAINED;
import static dev.lockstep.bench.collections.Contender.CONCURRENT;
import static dev.lockstep.bench.collections.Contender.HASH;
import static dev.lockstep.bench.collections.Contender.LINKED;
import static dev.lockstep.bench.collections.Contender.ORDERED;
import static dev.lockstep.bench.collections.Contender.STRIPED;
import static dev.lockstep.bench.collections.ResultTable.atMost;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/** Times each of our maps beside its counterpart in the JDK, on every {@link Workload}. */
final class TimeTable {
  private record Rivals(Contender ours, Contender jdk) {}

  private record Ratio(Contender map, Workload workload, double value) {
    /** The target that this row has in place of the general one, or else 0. */
    double ownLimit() {
      String method = workload.method();
      if (map == ORDERED && method.startsWith("get")) {
        return 1.3;
      } else if (map == CHAINED && method.equals("putAndRemoveAfterDrain")) {
        return 3;
      }
      return map == STRIPED && method.equals("firstKey") ? 50 : 0;
    }
  }

  private static final List<Rivals> RIVALS =
      List.of(
          new Rivals(ORDERED, LINKED), new Rivals(CHAINED, HASH), new Rivals(STRIPED, CONCURRENT));

  private final AlternatingForks forks;
  private final List<Ratio> ratios = new ArrayList<>();

  TimeTable(AlternatingForks forks) {
    this.forks = forks;
  }

  /**
   * Prints the cells that match, such as "getHit, 100 of OrderedHashMap", and then the verdicts.
   */
  void print(Pattern cells) throws RunnerException {
    System.out.printf("%n| ns per operation |");
    RIVALS.forEach(
        pair -> System.out.printf(" %s | %s | Ratio |", pair.ours.title, pair.jdk.title));
    System.out.printf("%n|---|%s%n", "--:|".repeat(3 * RIVALS.size()));
    for (Workload workload : Workload.all()) {
      StringBuilder row = new StringBuilder();
      int before = ratios.size();
      for (Rivals pair : RIVALS) {
        boolean wanted =
            cells.matcher(workload.label() + " of " + pair.ours.title).find()
                && (pair.ours == ORDERED || !workload.needsOrder());
        row.append(wanted ? measure(workload, pair) : " | | |");
      }
      if (ratios.size() > before) {
        System.out.println("| " + workload.label() + " |" + row);
      }
    }
    printVerdicts();
  }

  private String measure(Workload workload, Rivals pair) throws RunnerException {
    Map<Contender, Double> nanos = forks.run(workload, List.of(pair.ours, pair.jdk));
    double ours = requireNonNull(nanos.get(pair.ours));
    double jdk = requireNonNull(nanos.get(pair.jdk));
    ratios.add(new Ratio(pair.ours, workload, ours / jdk));
    return String.format(Locale.ROOT, " %,.1f | %,.1f | %.2f |", ours, jdk, ours / jdk);
  }

  private void printVerdicts() {
    Map<String, List<Ratio>> groups =
        ratios.stream()
            .collect(
                Collectors.groupingBy(
                    ratio ->
                        ratio.map.title
                            + (ratio.ownLimit() > 0 ? ", rows with a limit of their own" : ""),
                    TreeMap::new,
                    Collectors.toList()));
    groups.forEach(
        (name, group) -> {
          Ratio worst = Collections.max(group, Comparator.comparingDouble(Ratio::value));
          double limit = worst.ownLimit() > 0 ? worst.ownLimit() : 2;
          atMost(limit, "Worst of " + name + " (" + worst.workload.label() + ")", worst.value);
        });
    for (Rivals pair : RIVALS) {
      printMean("Geometric mean of " + pair.ours.title, ratio -> ratio.map == pair.ours);
    }
    printMean("Geometric mean of all", ratio -> true);
  }

  private void printMean(String name, Predicate<Ratio> counts) {
    ratios.stream()
        .filter(counts)
        .mapToDouble(ratio -> Math.log(ratio.value))
        .average()
        .ifPresent(mean -> atMost(0.8, name, Math.exp(mean)));
  }
}
