package dev.lockstep.bench.collections;

import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** Two threads on one map of about 10,000 entries: 90% get, 5% put and 5% remove. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class SharedMapBenchmark {
  static final int THREADS = 2;

  @Param({"STRIPED", "HASHTABLE", "CONCURRENT"})
  public Contender map;

  /** Puts and removes are equally likely, so half of these are present. */
  private final String[] keys = Keys.random(20_000, 0);

  private Map<Object, Object> shared;

  @Setup
  public void fill() {
    shared = map.filledWith(Keys.random(keys.length / 2, 0));
  }

  @Benchmark
  @Threads(THREADS)
  public @Nullable Object mostlyReads() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    String key = keys[random.nextInt(keys.length)];
    return switch (random.nextInt(20)) {
      case 0 -> shared.put(key, key);
      case 1 -> shared.remove(key);
      default -> shared.get(key);
    };
  }
}
