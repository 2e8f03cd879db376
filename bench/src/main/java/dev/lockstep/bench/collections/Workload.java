package dev.lockstep.bench.collections;

import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of the table of times: a benchmark method at one size.
 *
 * @param operations how many operations one call of the method stands for
 */
record Workload(Class<?> benchmark, String method, int entries, int operations) {
  private static final int TINY = 4;
  private static final int SMALL = 100;
  private static final int MEDIUM = 10_000;
  private static final int LARGE = 1_000_000;

  static final List<Integer> SIZES = List.of(SMALL, MEDIUM, LARGE);

  /** For a benchmark that fixes its own size. */
  Workload(Class<?> benchmark, String method) {
    this(benchmark, method, 0, 1);
  }

  static List<Workload> all() {
    IntUnaryOperator one = entries -> 1;
    IntUnaryOperator each = entries -> entries;
    IntUnaryOperator batch = entries -> Math.max(MapBenchmark.BATCH, entries);
    return Stream.of(
            everyday("getHit", one, SMALL, MEDIUM, LARGE),
            everyday("getEqual", one, SMALL, MEDIUM, LARGE),
            everyday("getInteger", one, SMALL, MEDIUM, LARGE),
            everyday("getMiss", one, SMALL, MEDIUM, LARGE),
            everyday("put", batch, TINY, SMALL, MEDIUM, LARGE),
            everyday("putIntegers", each, MEDIUM, LARGE),
            everyday("merge", one, MEDIUM),
            everyday("remove", batch, SMALL, MEDIUM, LARGE),
            everyday("iterate", each, SMALL, MEDIUM, LARGE),
            everyday("firstKey", one, LARGE),
            everyday("stream", each, MEDIUM),
            everyday("parallelStream", each, LARGE),
            everyday("copy", each, SMALL, LARGE),
            everyday("lruChurn", one, SMALL, MEDIUM, LARGE),
            aged("putAndRemoveAfterDrain", one, LARGE),
            aged("putAndRemoveAfterThinning", one, LARGE),
            aged("iterateSparse", entries -> HistoryBenchmark.SURVIVORS, LARGE),
            aged("iterateChurned", each, MEDIUM, LARGE),
            aged("queueByKey", one, MEDIUM),
            aged("queueByIterator", one, MEDIUM),
            aged("refillAndClear", each, MEDIUM),
            aged("putFewAndClear", entries -> HistoryBenchmark.FEW, LARGE))
        .flatMap(rows -> rows)
        .toList();
  }

  String label() {
    return String.format(Locale.ROOT, "%s, %,d", method, entries);
  }

  /** Whether it means anything only for a map that keeps its keys in order. */
  boolean needsOrder() {
    return method.equals("lruChurn") || method.equals("queueByIterator");
  }

  private static Stream<Workload> everyday(
      String method, IntUnaryOperator operations, int... sizes) {
    return rows(MapBenchmark.class, method, operations, sizes);
  }

  private static Stream<Workload> aged(String method, IntUnaryOperator operations, int... sizes) {
    return rows(HistoryBenchmark.class, method, operations, sizes);
  }

  private static Stream<Workload> rows(
      Class<?> benchmark, String method, IntUnaryOperator operations, int... sizes) {
    return IntStream.of(sizes)
        .mapToObj(size -> new Workload(benchmark, method, size, operations.applyAsInt(size)));
  }
}
