package dev.lockstep.bench.collections;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Operations on a map that has had removals, which is where the cliffs of a table tend to lie. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class HistoryBenchmark {
  /** How many entries a thinned map keeps. */
  static final int SURVIVORS = 1_000;

  /** How many entries a cleared large map is given. */
  static final int FEW = 10;

  public abstract static class Used extends MapBenchmark.Sized {
    Map<Object, Object> used;
    String[] keys;
    int turn;

    /** What happens to the map after it was filled. The keys come in a random order. */
    abstract void age(List<String> shuffled);

    @Setup
    public void fill() {
      keys = Keys.random(entries, 0);
      used = map.filledWith(keys);
      age(List.of(Keys.shuffled(keys)));
      System.gc();
    }

    /** Each key in turn, round and round. */
    String next() {
      turn = turn + 1 == keys.length ? 0 : turn + 1;
      return keys[turn];
    }
  }

  public static class Drained extends Used {
    @Override
    void age(List<String> shuffled) {
      shuffled.forEach(used::remove);
    }
  }

  public static class Thinned extends Used {
    @Override
    void age(List<String> shuffled) {
      shuffled.subList(SURVIVORS, entries).forEach(used::remove);
      keys = Keys.random(SURVIVORS, 1);
    }
  }

  /** Each key has left and come back, one at a time. */
  public static class Churned extends Used {
    @Override
    void age(List<String> shuffled) {
      shuffled.forEach(key -> used.put(key, used.remove(key)));
    }
  }

  /** Half of the keys are in the map, and each that comes in displaces the oldest. */
  public static class Sliding extends Used {
    @Override
    void age(List<String> shuffled) {
      List<String> absent = List.of(Keys.random(entries, 1));
      turn = entries - 1;
      keys = Stream.concat(Stream.of(keys), absent.stream()).toArray(String[]::new);
    }

    String enqueue() {
      String key = next();
      used.put(key, key);
      return keys[turn < entries ? turn + entries : turn - entries];
    }
  }

  @Benchmark
  public @Nullable Object putAndRemoveAfterDrain(Drained state) {
    return putAndRemove(state);
  }

  @Benchmark
  public @Nullable Object putAndRemoveAfterThinning(Thinned state) {
    return putAndRemove(state);
  }

  @Benchmark
  public void iterateSparse(Thinned state, Blackhole sink) {
    MapBenchmark.traverse(state.used, sink);
  }

  @Benchmark
  public void iterateChurned(Churned state, Blackhole sink) {
    MapBenchmark.traverse(state.used, sink);
  }

  @Benchmark
  public @Nullable Object queueByKey(Sliding state) {
    return state.used.remove(state.enqueue());
  }

  @Benchmark
  public void queueByIterator(Sliding state) {
    state.enqueue();
    Iterator<Object> oldest = state.used.keySet().iterator();
    oldest.next();
    oldest.remove();
  }

  @Benchmark
  public void refillAndClear(Drained state) {
    for (String key : state.keys) {
      state.used.put(key, key);
    }
    state.used.clear();
  }

  @Benchmark
  public void putFewAndClear(Drained state) {
    for (int i = 0; i < FEW; i++) {
      state.used.put(state.next(), state);
    }
    state.used.clear();
  }

  private static @Nullable Object putAndRemove(Used state) {
    String key = state.next();
    state.used.put(key, key);
    return state.used.remove(key);
  }
}
