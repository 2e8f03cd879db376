package dev.lockstep.bench.collections;

import static dev.lockstep.bench.collections.Contender.CHAINED;
import static dev.lockstep.bench.collections.Contender.CONCURRENT;
import static dev.lockstep.bench.collections.Contender.FASTUTIL;
import static dev.lockstep.bench.collections.Contender.HASH;
import static dev.lockstep.bench.collections.Contender.HASHTABLE;
import static dev.lockstep.bench.collections.Contender.INDEXED;
import static dev.lockstep.bench.collections.Contender.LINKED;
import static dev.lockstep.bench.collections.Contender.LIST_ORDERED;
import static dev.lockstep.bench.collections.Contender.ORDERED;
import static dev.lockstep.bench.collections.Contender.STRIPED;
import static dev.lockstep.bench.collections.ResultTable.atLeast;
import static dev.lockstep.bench.collections.ResultTable.atMost;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Measures our collections and prints each figure beside its target, as Markdown. */
public final class CollectionBenchmarks {
  private static final List<String> PARTS =
      List.of("memory", "time", "position", "collision", "threads");
  private static final List<String> OPERATIONS =
      List.of("getHit", "getMiss", "put", "remove", "iterate", "lruChurn");
  static final List<Integer> SIZES = List.of(100, 10_000, 1_000_000);
  private static final List<Contender> TIMED =
      List.of(ORDERED, LINKED, CHAINED, HASH, FASTUTIL, LIST_ORDERED);

  private CollectionBenchmarks() {}

  /** Runs the parts that are named, or else all. {@code --cpu-time} is for a busy machine. */
  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    List<String> named = new ArrayList<>(List.of(args));
    Clock clock = named.remove("--cpu-time") ? Clock.THREAD_CPU : Clock.ELAPSED;
    List<String> parts = named.isEmpty() ? PARTS : named;
    if (!PARTS.containsAll(parts)) {
      System.err.println("Unknown part in " + parts + ". Name any of " + PARTS + ", or none.");
      System.exit(2);
    }
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String part : parts) {
      switch (part) {
        case "memory" -> Footprint.printFromFork();
        case "time" -> time(clock);
        case "position" -> position(clock);
        case "collision" -> collision(clock);
        default -> threads();
      }
    }
  }

  private static void time(Clock clock) throws RunnerException {
    var table = new ResultTable("ns per operation", TIMED, ORDERED, LINKED);
    var logRatios = new DoubleSummaryStatistics();
    for (String operation : OPERATIONS) {
      for (int entries : SIZES) {
        var race = new AlternatingForks(clock, MapBenchmark.class, operation, entries);
        var nanos = race.run(List.of(ORDERED, LINKED), bystanders(operation, entries));
        String label = String.format(Locale.ROOT, "%s, %,d", operation, entries);
        logRatios.accept(Math.log(table.row(label, nanos)));
      }
    }
    atMost(1.0, "Geometric mean of the time ratios", Math.exp(logRatios.getAverage()));
    atMost(1.5, "Worst time ratio", Math.exp(logRatios.getMax()));
  }

  private static List<Contender> bystanders(String operation, int entries) {
    if (operation.equals("lruChurn")) {
      return List.of(FASTUTIL);
    }
    List<Contender> maps = new ArrayList<>(List.of(CHAINED, HASH, FASTUTIL));
    // Its remove searches a list, so emptying a million entries would take hours.
    if (!operation.equals("remove") || entries <= 10_000) {
      maps.add(LIST_ORDERED);
    }
    return maps;
  }

  private static void position(Clock clock) throws RunnerException {
    List<Contender> maps = List.of(INDEXED, LIST_ORDERED);
    var table = new ResultTable("ns at 100,000 entries", maps, LIST_ORDERED, INDEXED);
    var speedUps = new DoubleSummaryStatistics();
    for (String method : List.of("putAtNewKey", "putAtPresentKey", "indexOf")) {
      speedUps.accept(
          table.row(
              method,
              new AlternatingForks(clock, PositionBenchmark.class, method).run(maps, List.of())));
    }
    atLeast(50, "Least speed-up", speedUps.getMin());
  }

  private static void collision(Clock clock) throws RunnerException {
    List<Contender> maps = List.of(CHAINED, HASH);
    var nanos =
        new AlternatingForks(clock, CollisionBenchmark.class, "putAndGet")
            .run(maps, List.of(ORDERED));
    var table = new ResultTable("ns per key", List.of(CHAINED, ORDERED, HASH), CHAINED, HASH);
    atMost(3, "Collision time ratio", table.row("put and get, 65,536 colliding strings", nanos));
  }

  private static void threads() throws RunnerException {
    List<Contender> maps = List.of(STRIPED, HASHTABLE, CONCURRENT);
    var nanos =
        new AlternatingForks(Clock.ELAPSED, SharedMapBenchmark.class, "mostlyReads")
            .run(maps, List.of());
    var table = new ResultTable("ns per operation and thread", maps, HASHTABLE, STRIPED);
    atLeast(1.5, "Throughput ratio", table.row("2 threads, 90% reads", nanos));
  }
}
