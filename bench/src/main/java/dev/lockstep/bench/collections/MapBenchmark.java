package dev.lockstep.bench.collections;

import dev.lockstep.collections.OrderedHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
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

/** The six everyday operations. Put, remove and iterate are timed in batches. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class MapBenchmark {
  /** Small maps are worked on in numbers, each with its own keys, up to this many entries. */
  private static final int BATCH = 20_000;

  /** How many operations one call of this benchmark method stands for. */
  static int operationsPerCall(String method, int entries) {
    return switch (method) {
      case "put", "remove" -> Math.max(BATCH, entries);
      case "iterate" -> entries;
      default -> 1;
    };
  }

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
    Map<String, String> filled;
    Keys.Draws probes;

    abstract String[] probesFor(String[] keys);

    @Setup
    public void fill() {
      String[] keys = Keys.random(entries, 0);
      filled = map.filledWith(keys);
      probes = new Keys.Draws(probesFor(keys), 0);
      // Whether or not setting up happened to cause a collection, the map is now long-lived.
      System.gc();
    }
  }

  /** Asks with the very objects that the map holds, so that no time goes to {@code equals}. */
  public static class Present extends Filled {
    @Override
    String[] probesFor(String[] keys) {
      return keys;
    }
  }

  public static class Absent extends Filled {
    @Override
    String[] probesFor(String[] keys) {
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

  public static class Doomed extends Sized {
    final List<Map<String, String>> maps = new ArrayList<>();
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
    Consumer<String> request;

    @Setup
    public void fill() {
      String[] universe = Keys.random(2 * entries, 0);
      keys = new Keys.Draws(universe, 0);
      request = leastRecentlyUsed(map, entries);
      Arrays.stream(universe, 0, entries).forEach(request);
    }
  }

  @Benchmark
  public @Nullable String getHit(Present state) {
    return state.filled.get(state.probes.next());
  }

  @Benchmark
  public @Nullable String getMiss(Absent state) {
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
      Map<String, String> full = state.maps.get(i);
      for (String key : state.removalOrders[i]) {
        sink.consume(full.remove(key));
      }
    }
  }

  /** Compiled apart from JMH's own loop, whose variables would compete with it for registers. */
  @Benchmark
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public void iterate(Present state, Blackhole sink) {
    for (Map.Entry<String, String> entry : state.filled.entrySet()) {
      sink.consume(entry.getKey());
      sink.consume(entry.getValue());
    }
  }

  @Benchmark
  public void lruChurn(Cache state) {
    state.request.accept(state.keys.next());
  }

  private static Consumer<String> leastRecentlyUsed(Contender contender, int limit) {
    return switch (contender) {
      case ORDERED ->
          getOrPut(
              new OrderedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
                  return size() > limit;
                }
              });
      case LINKED ->
          getOrPut(
              new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
                  return size() > limit;
                }
              });
      case FASTUTIL -> {
        var cache = new Object2ObjectLinkedOpenHashMap<String, String>();
        yield key -> {
          if (cache.getAndMoveToLast(key) == null) {
            cache.put(key, key);
            if (cache.size() > limit) {
              cache.removeFirst();
            }
          }
        };
      }
      default -> throw new IllegalArgumentException(contender.title + " has no access order");
    };
  }

  private static Consumer<String> getOrPut(Map<String, String> cache) {
    return key -> {
      if (cache.get(key) == null) {
        cache.put(key, key);
      }
    };
  }
}
