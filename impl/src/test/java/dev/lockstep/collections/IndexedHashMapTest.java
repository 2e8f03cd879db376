package dev.lockstep.collections;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexedHashMapTest {
  private final IndexedHashMap<String, Integer> map =
      new IndexedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)));

  @AfterEach
  void structureIsSound() {
    Invariants.check(map.table);
  }

  @ParameterizedTest
  @CsvSource({
    "0, x, xabc, ",
    "2, x, abxc, ",
    "3, x, abcx, ",
    "0, b, bac, 2",
    "1, b, abc, 2",
    "2, b, abc, 2",
    "3, b, acb, 2",
    "2, a, bac, 1"
  })
  void putAtCountsTheIndexBeforeTheMove(int index, String key, String order, Integer old) {
    assertThat(map.putAt(index, key, 9)).isEqualTo(old);
    assertThat(String.join("", map.keySet())).isEqualTo(order);
    assertThat(map.indexOf(key)).isEqualTo(order.indexOf(key));
    assertThat(map.entryAt(order.indexOf(key))).isEqualTo(entry(key, 9));
  }

  @Test
  void removeAtClosesTheGap() {
    assertThat(map.removeAt(1)).isEqualTo(entry("b", 2));
    assertThat(map.indexOf("b")).isEqualTo(-1);
    assertThat(map.indexOf("c")).isEqualTo(1);
  }

  @Test
  void aBadIndexThrowsAndChangesNothing() {
    List<Runnable> calls =
        List.of(
            () -> map.putAt(-1, "a", 9),
            () -> map.putAt(4, "x", 9),
            () -> map.entryAt(3),
            () -> map.removeAt(3),
            () -> map.entryIterator(4));
    calls.forEach(call -> assertThatIndexOutOfBoundsException().isThrownBy(call::run));
    assertThat(map).hasToString("{a=1, b=2, c=3}");
  }

  @Test
  void theIteratorStartsAnywhereAndGoesBothWays() {
    var entries = map.entryIterator(3);
    assertThat(entries.hasNext()).isFalse();
    for (int index = 2; index >= 0; index--) {
      assertThat(entries.hasPrevious()).isTrue();
      assertThat(entries.previousIndex()).isEqualTo(index);
      assertThat(entries.previous()).isEqualTo(map.entryAt(index));
      assertThat(entries.nextIndex()).isEqualTo(index);
    }
    assertThat(entries.hasPrevious()).isFalse();
    assertThatThrownBy(entries::previous).isInstanceOf(NoSuchElementException.class);
    entries.next().setValue(9);
    assertThat(map.get("a")).isEqualTo(9);
  }

  @Test
  void theIteratorRemovesWhatItLastPassedInEitherDirection() {
    var entries = map.entryIterator(1);
    entries.previous();
    entries.remove();
    assertThat(entries.next()).isEqualTo(entry("b", 2));
    entries.remove();
    assertThat(entries.nextIndex()).isZero();
    assertThat(map).hasToString("{c=3}");
  }

  @Test
  void theIteratorFailsFastAndTakesNoEntries() {
    var entries = map.entryIterator(1);
    assertThatThrownBy(() -> entries.set(entry("x", 0)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> entries.add(entry("x", 0)))
        .isInstanceOf(UnsupportedOperationException.class);
    map.putAt(0, "c", 3);
    assertThatThrownBy(entries::previous).isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(entries::nextIndex).isInstanceOf(ConcurrentModificationException.class);
  }
}
