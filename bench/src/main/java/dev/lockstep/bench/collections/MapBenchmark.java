package dev.lockstep.bench.collections;

import dev.lockstep.collections.OrderedHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The everyday operations, on a map that has only been filled. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class MapBenchmark {
  /** Small maps are worked on in numbers, each with its own keys, up to this many entries. */
  static final int BATCH = 20_000;

  /** States inherit these, as JMH would give a state that depends on another a second copy. */
  @State(Scope.Thread)
  public abstract static class Sized {
    @Param({"100", "10000", "1000000"})
    public int entries;

    @Param({"ORDERED", "LINKED"})
    public Contender map;

    String[][] keySets() {
      String[][] sets = new String[Math.max(1, BATCH / entries)][];
      Arrays.setAll(sets, seed -> Keys.random(entries, seed));
      return sets;
    }
  }

  public abstract static class Filled extends Sized {
    Map<Object, Object> filled;
    Keys.Draws probes;

    Object[] keys() {
      return Keys.random(entries, 0);
    }

    abstract Object[] probesFor(Object[] keys);

    @Setup
    public void fill() {
      Object[] keys = keys();
      filled = map.filledWith(keys);
      probes = new Keys.Draws(probesFor(keys), 0);
      // Whether or not setting up happened to cause a collection, the map is now long-lived.
      System.gc();
    }
  }

  /** Asks with the very objects that the map holds, so that no time goes to {@code equals}. */
  public static class Present extends Filled {
    @Override
    Object[] probesFor(Object[] keys) {
      return keys;
    }
  }

  /** Asks with keys that are equal to the map's own. */
  public static class Copies extends Filled {
    @Override
    Object[] probesFor(Object[] keys) {
      return keys();
    }
  }

  public static class Numbered extends Copies {
    @Override
    Object[] keys() {
      return Keys.run(entries);
    }
  }

  public static class Absent extends Filled {
    @Override
    Object[] probesFor(Object[] keys) {
      return Keys.random(entries, 1);
    }
  }

  public static class Fresh extends Sized {
    String[][] keySets;

    @Setup
    public void draw() {
      keySets = keySets();
    }
  }

  public static class Run extends Sized {
    Integer[] keys;

    @Setup
    public void draw() {
      keys = Keys.run(entries);
    }
  }

  public static class Doomed extends Sized {
    final List<Map<Object, Object>> maps = new ArrayList<>();
    String[][] keySets;
    String[][] removalOrders;

    @Setup
    public void draw() {
      keySets = keySets();
      removalOrders = Arrays.stream(keySets).map(Keys::shuffled).toArray(String[][]::new);
    }

    @Setup(Level.Invocation)
    public void refill() {
      ThreadCpuProfiler.uncounted(
          () -> {
            maps.clear();
            for (String[] keys : keySets) {
              maps.add(map.filledWith(keys));
            }
          });
    }
  }

  /** A full cache that is asked for twice as many keys as it holds, so that half are misses. */
  public static class Cache extends Sized {
    Keys.Draws keys;
    Consumer<Object> request;

    @Setup
    public void fill() {
      String[] universe = Keys.random(2 * entries, 0);
      keys = new Keys.Draws(universe, 0);
      request = leastRecentlyUsed(map, entries);
      Arrays.stream(universe, 0, entries).forEach(request);
    }
  }

  @Benchmark
  public @Nullable Object getHit(Present state) {
    return state.filled.get(state.probes.next());
  }

  @Benchmark
  public @Nullable Object getEqual(Copies state) {
    return state.filled.get(state.probes.next());
  }

  @Benchmark
  public @Nullable Object getInteger(Numbered state) {
    return state.filled.get(state.probes.next());
  }

  @Benchmark
  public @Nullable Object merge(Present state) {
    return state.filled.merge(state.probes.next(), state, (old, given) -> old);
  }

  @Benchmark
  public Object firstKey(Present state) {
    return state.filled.keySet().iterator().next();
  }

  @Benchmark
  public Object copy(Present state) {
    Map<Object, Object> copy = state.map.empty();
    copy.putAll(state.filled);
    return copy;
  }

  @Benchmark
  public int stream(Present state) {
    return state.filled.keySet().stream().mapToInt(Object::hashCode).sum();
  }

  @Benchmark
  public int parallelStream(Present state) {
    return state.filled.keySet().parallelStream().mapToInt(Object::hashCode).sum();
  }

  @Benchmark
  public Object putIntegers(Run state) {
    return state.map.filledWith(state.keys);
  }

  @Benchmark
  public @Nullable Object getMiss(Absent state) {
    return state.filled.get(state.probes.next());
  }

  /** Fills maps from the default capacity, so growth is counted. */
  @Benchmark
  public void put(Fresh state, Blackhole sink) {
    for (String[] keys : state.keySets) {
      sink.consume(state.map.filledWith(keys));
    }
  }

  /** Empties maps in a random order. */
  @Benchmark
  public void remove(Doomed state, Blackhole sink) {
    for (int i = 0; i < state.removalOrders.length; i++) {
      Map<Object, Object> full = state.maps.get(i);
      for (String key : state.removalOrders[i]) {
        sink.consume(full.remove(key));
      }
    }
  }

  @Benchmark
  public void iterate(Present state, Blackhole sink) {
    traverse(state.filled, sink);
  }

  /** Compiled apart from JMH's own loop, whose variables would compete with it for registers. */
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  static void traverse(Map<Object, Object> map, Blackhole sink) {
    for (Map.Entry<Object, Object> entry : map.entrySet()) {
      sink.consume(entry.getKey());
      sink.consume(entry.getValue());
    }
  }

  @Benchmark
  public void lruChurn(Cache state) {
    state.request.accept(state.keys.next());
  }

  private static Consumer<Object> leastRecentlyUsed(Contender contender, int limit) {
    return switch (contender) {
      case ORDERED ->
          getOrPut(
              new OrderedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
                  return size() > limit;
                }
              });
      case LINKED ->
          getOrPut(
              new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
                  return size() > limit;
                }
              });
      default -> throw new IllegalArgumentException(contender.title + " has no access order");
    };
  }

  private static Consumer<Object> getOrPut(Map<Object, Object> cache) {
    return key -> {
      if (cache.get(key) == null) {
        cache.put(key, key);
      }
    };
  }
}
