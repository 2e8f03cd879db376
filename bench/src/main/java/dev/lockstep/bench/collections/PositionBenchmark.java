package dev.lockstep.bench.collections;

import dev.lockstep.collections.IndexedHashMap;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.apache.commons.collections4.map.ListOrderedMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Operations by index, at random places in a map of 100,000 entries. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class PositionBenchmark {
  private static final int ENTRIES = 100_000;
  private static final int NEWCOMERS = 1_000;

  @State(Scope.Thread)
  public static class Filled {
    @Param({"INDEXED", "LIST_ORDERED"})
    public Contender map;

    final SplittableRandom random = new SplittableRandom(0);
    Keys.Draws present;
    ObjIntConsumer<Object> putAt;
    ToIntFunction<Object> indexOf;
    IntConsumer removeAt;

    @Setup
    public void fill() {
      String[] keys = Keys.random(ENTRIES, 0);
      present = new Keys.Draws(keys, 0);
      var filled = map.filledWith(keys);
      if (filled instanceof IndexedHashMap<Object, Object> indexed) {
        putAt = (key, index) -> indexed.putAt(index, key, key);
        indexOf = indexed::indexOf;
        removeAt = indexed::removeAt;
      } else {
        var listed = (ListOrderedMap<Object, Object>) filled;
        putAt = (key, index) -> listed.put(index, key, key);
        indexOf = listed::indexOf;
        removeAt = index -> listed.remove(index);
      }
      System.gc();
    }
  }

  /** Has keys to add, and takes them out again, untimed, so that the size holds. */
  public static class Growing extends Filled {
    final String[] newcomers = Keys.random(NEWCOMERS, 1);
    final int[] places = new int[NEWCOMERS];

    @TearDown(Level.Invocation)
    public void undo() {
      ThreadCpuProfiler.uncounted(
          () -> {
            for (int i = NEWCOMERS - 1; i >= 0; i--) {
              removeAt.accept(places[i]);
            }
          });
    }
  }

  @Benchmark
  @OperationsPerInvocation(NEWCOMERS)
  public void putAtNewKey(Growing state) {
    for (int i = 0; i < NEWCOMERS; i++) {
      state.places[i] = state.random.nextInt(ENTRIES);
      state.putAt.accept(state.newcomers[i], state.places[i]);
    }
  }

  @Benchmark
  public void putAtPresentKey(Filled state) {
    state.putAt.accept(state.present.next(), state.random.nextInt(ENTRIES));
  }

  @Benchmark
  public int indexOf(Filled state) {
    return state.indexOf.applyAsInt(state.present.next());
  }
}
