package dev.lockstep.bench.collections;

import static dev.lockstep.bench.collections.Contender.CHAINED;
import static dev.lockstep.bench.collections.Contender.CONCURRENT;
import static dev.lockstep.bench.collections.Contender.HASH;
import static dev.lockstep.bench.collections.Contender.HASHTABLE;
import static dev.lockstep.bench.collections.Contender.INDEXED;
import static dev.lockstep.bench.collections.Contender.LIST_ORDERED;
import static dev.lockstep.bench.collections.Contender.STRIPED;
import static dev.lockstep.bench.collections.ResultTable.atLeast;
import static dev.lockstep.bench.collections.ResultTable.atMost;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Measures our collections and prints each figure beside its target, as Markdown. */
public final class CollectionBenchmarks {
  private static final List<String> PARTS =
      List.of("memory", "time", "position", "collision", "threads");

  private CollectionBenchmarks() {}

  /**
   * Runs the parts that are named, or else all. {@code --cpu-time} is for a busy machine, {@code
   * -Dforks} sets the forks for each map, and {@code -Drows} is a pattern for the cells of the part
   * "time".
   */
  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    List<String> named = new ArrayList<>(List.of(args));
    Clock clock = named.remove("--cpu-time") ? Clock.THREAD_CPU : Clock.ELAPSED;
    AlternatingForks forks = new AlternatingForks(clock, Integer.getInteger("forks", 3));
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
        case "time" -> new TimeTable(forks).print(Pattern.compile(System.getProperty("rows", "")));
        case "position" -> position(forks);
        case "collision" -> collision(forks);
        default -> threads(forks.forThreads());
      }
    }
  }

  private static void position(AlternatingForks forks) throws RunnerException {
    List<Contender> maps = List.of(INDEXED, LIST_ORDERED);
    var table = new ResultTable("ns at 100,000 entries", maps, LIST_ORDERED, INDEXED);
    var speedUps = new DoubleSummaryStatistics();
    for (String method : List.of("putAtNewKey", "putAtPresentKey", "indexOf")) {
      speedUps.accept(
          table.row(method, forks.run(new Workload(PositionBenchmark.class, method), maps)));
    }
    atLeast(50, "Least speed-up", speedUps.getMin());
  }

  private static void collision(AlternatingForks forks) throws RunnerException {
    List<Contender> maps = List.of(CHAINED, HASH);
    var nanos = forks.run(new Workload(CollisionBenchmark.class, "putAndGet"), maps);
    var table = new ResultTable("ns per key", maps, CHAINED, HASH);
    atMost(2, "Collision time ratio", table.row("put and get, 65,536 colliding strings", nanos));
  }

  private static void threads(AlternatingForks forks) throws RunnerException {
    List<Contender> maps = List.of(STRIPED, HASHTABLE, CONCURRENT);
    var nanos = forks.run(new Workload(SharedMapBenchmark.class, "mostlyReads"), maps);
    var table = new ResultTable("ns per operation and thread", maps, HASHTABLE, STRIPED);
    atLeast(1.5, "Throughput ratio", table.row("2 threads, 90% reads", nanos));
  }
}
