package dev.lockstep.collections;

import static java.util.Map.entry;
import static java.util.Spliterator.CONCURRENT;
import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.NONNULL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What one thread can see. {@link StripeTest} has the locking. */
class StripedHashMapTest {
  private final StripedHashMap<Integer, Integer> map = new StripedHashMap<>(Map.of(1, 10, 2, 20));

  @Test
  void keysThatDifferInAFewBitsSpreadOverAllStripes() {
    map.clear();
    for (int key = 0; key < 320; key++) {
      map.put(key << 10, key);
    }
    assertThat(IntStream.range(0, 32).map(i -> map.stripes.spread().stripes().get(i).table.size))
        .allMatch(size -> size > 0 && size < 20);
  }

  @Test
  void sizeStaysBetweenZeroAndTheLargestInt() {
    map.stripes.spread().size().add(1L << 33);
    assertThat(map.size()).isEqualTo(Integer.MAX_VALUE);
    map.stripes.spread().size().add(-1L << 34);
    assertThat(map.size()).isZero();
  }

  @Test
  void anIteratorReturnsEachLastingKeyOnceWhileTheMapGrows() {
    List<Integer> seen = new ArrayList<>();
    int fresh = 3;
    for (Integer key : map.keySet()) {
      seen.add(key);
      while (fresh < 1_000) {
        map.put(fresh++, 0);
      }
    }
    assertThat(seen).contains(1, 2).doesNotHaveDuplicates();
  }

  @Test
  void eachViewRemovesAndClears() {
    for (Collection<?> view : List.of(map.keySet(), map.values(), map.entrySet())) {
      map.putAll(Map.of(1, 10, 2, 20));
      Iterator<?> iterator = view.iterator();
      assertThatIllegalStateException().isThrownBy(iterator::remove);
      iterator.next();
      iterator.remove();
      assertThatIllegalStateException().isThrownBy(iterator::remove);
      iterator.next();
      assertThatThrownBy(iterator::next).isInstanceOf(NoSuchElementException.class);
      assertThat(view.size()).isEqualTo(1);
      view.clear();
      assertThat(map).isEmpty();
      assertThatNullPointerException().isThrownBy(() -> view.removeIf(null));
    }
  }

  @Test
  void anEntryWritesThrough() {
    for (Map.Entry<Integer, Integer> entry : map.entrySet()) {
      assertThat(entry.setValue(entry.getKey())).isEqualTo(10 * entry.getKey());
      assertThat(entry.getValue()).isEqualTo(entry.getKey());
    }
    assertThat(map.values()).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void removeIfSparesAValueThatWasReplacedAfterTheFilterSawIt() {
    assertThat(map.values().removeIf(value -> value == 10 && map.put(1, 11) != null)).isFalse();
    assertThat(map.entrySet().removeIf(e -> e.getKey() == 1 && map.put(1, 12) != null)).isFalse();
    assertThat(map.values().removeIf(value -> value == 20)).isTrue();
    assertThat(map).containsOnly(entry(1, 12));
  }

  @Test
  void spliteratorsAreConcurrentAndUnsized() {
    assertThat(map.values().spliterator().characteristics()).isEqualTo(CONCURRENT | NONNULL);
    assertThat(map.keySet().spliterator().characteristics())
        .isEqualTo(CONCURRENT | NONNULL | DISTINCT);
  }

  @Test
  void aFunctionMayReadTheMapButNotChangeItsTable() {
    assertThat(map.compute(1, (key, old) -> map.size() + map.get(1))).isEqualTo(12);
    assertThatIllegalStateException().isThrownBy(() -> map.compute(1, (k, v) -> map.remove(1)));
    assertThat(map).containsOnly(entry(2, 20));
  }

  @Test
  void computeIfAbsentKeepsAValueThatArrivedBeforeItGotTheLock() {
    var shared = new StripedHashMap<Object, Integer>();
    Object key =
        new Object() {
          private int hashings;

          @Override
          public int hashCode() {
            // The first is for the lookup without the lock, the second for the update.
            if (++hashings == 2) {
              shared.put(this, 1);
            }
            return 0;
          }
        };
    assertThat(shared.computeIfAbsent(key, unused -> 2)).isEqualTo(1);
  }

  @Test
  void aNullFunctionIsRefusedEvenIfItWouldNotRun() {
    assertThatNullPointerException().isThrownBy(() -> map.computeIfAbsent(1, null));
    assertThatNullPointerException().isThrownBy(() -> map.computeIfPresent(3, null));
    assertThatNullPointerException().isThrownBy(() -> map.merge(3, 1, null));
  }
}
