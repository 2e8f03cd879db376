package dev.lockstep.bench.collections;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Puts 65,536 strings of one hash code into a new map, then gets each. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CollisionBenchmark {
  private static final int PAIRS = 16;

  @Param({"CHAINED", "ORDERED", "HASH"})
  public Contender map;

  private final String[] keys = Keys.colliding(PAIRS);

  @Benchmark
  @OperationsPerInvocation(1 << PAIRS)
  public void putAndGet(Blackhole sink) {
    Map<Object, Object> filled = map.filledWith(keys);
    for (String key : keys) {
      sink.consume(filled.get(key));
    }
  }
}
