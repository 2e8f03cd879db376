package dev.lockstep.bench.collections;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs one workload for several maps. JMH would finish all forks of one map before it starts the
 * next; here they take turns, so that a slow spell of the machine hits them alike.
 */
record AlternatingForks(Clock clock, int forks, int warmUps) {
  private static final int WARM_UPS = 4;

  /** Each rare path of a contended map, when it is first taken, sends code back to the compiler. */
  private static final int WARM_UPS_OF_THREADS = 20;

  private static final int ITERATIONS = 3;
  private static final TimeValue ITERATION_TIME = TimeValue.milliseconds(100);

  AlternatingForks(Clock clock, int forks) {
    this(clock, forks, WARM_UPS);
  }

  /** Threads wait for each other, so only the elapsed time tells. */
  AlternatingForks forThreads() {
    return new AlternatingForks(Clock.ELAPSED, forks, WARM_UPS_OF_THREADS);
  }

  /** The median nanoseconds per operation of each map. */
  Map<Contender, Double> run(Workload workload, List<Contender> maps) throws RunnerException {
    List<Contender> turns = new ArrayList<>();
    for (int fork = 0; fork < forks; fork++) {
      turns.addAll(maps);
    }

    Map<Contender, List<Double>> scores = new EnumMap<>(Contender.class);
    for (Contender map : turns) {
      var fork = new Runner(options(workload, map)).runSingle().getAggregatedResult();
      for (IterationResult iteration : fork.getIterationResults()) {
        double perCall = clock.nanosPerCall(iteration);
        scores
            .computeIfAbsent(map, unused -> new ArrayList<>())
            .add(perCall / workload.operations());
      }
    }
    Map<Contender, Double> medians = new EnumMap<>(Contender.class);
    scores.forEach((map, all) -> medians.put(map, median(all)));
    return medians;
  }

  private Options options(Workload workload, Contender map) {
    String heap = workload.entries() < 1_000_000 ? "128m" : "512m";
    return clock
        .configure(new OptionsBuilder())
        .include(workload.benchmark().getName() + "." + workload.method() + "$")
        .param("map", map.name())
        .param("entries", String.valueOf(workload.entries()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        // Without -Xbatch, a compiler that is short of a core may outlast the warm-up.
        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", "-Xbatch")
        .warmupIterations(warmUps)
        .warmupTime(ITERATION_TIME)
        .measurementIterations(ITERATIONS)
        .measurementTime(ITERATION_TIME)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private static double median(List<Double> scores) {
    return scores.stream().sorted().toList().get(scores.size() / 2);
  }
}
