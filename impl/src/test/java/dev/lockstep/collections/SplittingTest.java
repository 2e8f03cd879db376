package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How the unordered maps share their entries out among the threads of a parallel stream. */
class SplittingTest {
  static Stream<Map<Object, Integer>> maps() {
    return Stream.of(new ChainedHashMap<>(), new StripedHashMap<>());
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aSplitHalvesTheEntries(Map<Object, Integer> map) {
    Spliterator<Integer> one = SlotReuseTest.filled(map, 1_000).values().spliterator();
    Spliterator<Integer> other = one.trySplit();

    for (Spliterator<Integer> half : List.of(one, other)) {
      assertThat(half.estimateSize()).isEqualTo(map instanceof StripedHashMap ? 1_000 : 500);
      assertThat(half.hasCharacteristics(Spliterator.SIZED)).isFalse();
      assertThat(StreamSupport.stream(half, false).count()).isBetween(450L, 550L);
    }
  }

  @ParameterizedTest
  @MethodSource("maps")
  void splittingEndsAndLosesNothing(Map<Object, Integer> map) {
    SlotReuseTest.filled(map, 300).values().removeIf(value -> value % 3 == 0);
    List<Integer> seen = new ArrayList<>();
    Spliterator<Integer> whole = map.values().spliterator();
    whole.tryAdvance(seen::add);

    int parts = splitFully(whole, seen);

    assertThat(parts).isEqualTo(map instanceof StripedHashMap ? 31 : 298);
    assertThat(seen).containsExactlyInAnyOrderElementsOf(map.values());
  }

  @Test
  void aTraversalCountsDownAndNoticesAChangeEvenAtItsEnd() {
    var map = SlotReuseTest.filled(new ChainedHashMap<>(), 2);
    Spliterator<Object> keys = map.keySet().spliterator();
    Spliterator<Object> others = map.keySet().spliterator();
    keys.tryAdvance(key -> {});
    others.tryAdvance(key -> {});

    assertThat(keys.estimateSize()).isEqualTo(1);
    assertThatThrownBy(() -> keys.tryAdvance(map::remove))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> others.tryAdvance(key -> {}))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  private static int splitFully(Spliterator<Integer> whole, List<Integer> seen) {
    int parts = 1;
    for (Spliterator<Integer> part; (part = whole.trySplit()) != null; ) {
      parts += splitFully(part, seen);
    }
    whole.forEachRemaining(seen::add);
    return parts;
  }
}
