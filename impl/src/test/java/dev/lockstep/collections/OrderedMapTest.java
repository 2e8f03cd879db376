package dev.lockstep.collections;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderedMapTest {
  /** Each reads {a=1, b=2, c=3}, whichever way its table runs. */
  static Stream<OrderedMap<String, Integer>> maps() {
    return Stream.<OrderedMap<String, Integer>>of(
            new OrderedHashMap<>(),
            new IndexedHashMap<>(),
            new OrderedHashMap<String, Integer>().reversed(),
            new IndexedHashMap<String, Integer>().reversed())
        .map(OrderedMapTest::withAbc);
  }

  private static OrderedMap<String, Integer> withAbc(OrderedMap<String, Integer> map) {
    assertThat(map.putLast("b", 2)).isNull();
    assertThat(map.putFirst("a", 1)).isNull();
    assertThat(map.putLast("c", 3)).isNull();
    return map;
  }

  @ParameterizedTest
  @MethodSource("maps")
  void puttingAtAnEndMovesAPresentKey(OrderedMap<String, Integer> map) {
    assertThat(map.putFirst("c", 4)).isEqualTo(3);
    assertThat(map.putLast("a", 5)).isEqualTo(1);
    assertThat(map).hasToString("{c=4, b=2, a=5}");
    assertThat(map.reversed()).hasToString("{a=5, b=2, c=4}");
  }

  @ParameterizedTest
  @MethodSource("maps")
  void puttingAKeyWhereItIsIsNoStructuralChange(OrderedMap<String, Integer> map) {
    var values = map.values().iterator();
    map.putFirst("a", 4);
    map.putLast("c", 5);
    assertThat(values).toIterable().containsExactly(4, 2, 5);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void theEndsAreSnapshotsAndThenNull(OrderedMap<String, Integer> map) {
    assertThat(map.firstEntry()).isEqualTo(entry("a", 1));
    assertThat(map.lastEntry()).isEqualTo(entry("c", 3));
    assertThatThrownBy(() -> map.firstEntry().setValue(0))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(map.pollFirstEntry()).isEqualTo(entry("a", 1));
    assertThat(map.pollLastEntry()).isEqualTo(entry("c", 3));
    assertThat(map.pollLastEntry()).isEqualTo(entry("b", 2));
    assertThat(new Object[] {map.firstEntry(), map.lastEntry(), map.pollFirstEntry()})
        .containsOnlyNulls();
    assertThatThrownBy(map.sequencedKeySet()::getLast).isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void viewsHaveEndsAndReverse(OrderedMap<String, Integer> map) {
    assertThat(map.sequencedKeySet().reversed()).containsExactly("c", "b", "a");
    assertThat(map.sequencedValues().reversed()).containsExactly(3, 2, 1);
    assertThat(map.sequencedEntrySet().reversed()).hasToString("[c=3, b=2, a=1]");
    assertThat(map.sequencedKeySet().getFirst()).isEqualTo("a");
    assertThat(map.sequencedValues().getLast()).isEqualTo(3);
    assertThat(map.sequencedValues().removeFirst()).isEqualTo(1);
    assertThat(map.sequencedEntrySet().removeLast()).isEqualTo(entry("c", 3));
    assertThat(map).hasToString("{b=2}");
    assertThatThrownBy(() -> map.sequencedKeySet().addFirst("x"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> map.sequencedValues().addLast(0))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void theCopyConstructorKeepsTheOrder() {
    var source = withAbc(new IndexedHashMap<>()).reversed();
    assertThat(new OrderedHashMap<>(source)).hasToString("{c=3, b=2, a=1}");
  }

  @ParameterizedTest
  @MethodSource("maps")
  void noTwoStructuralChangesCancelOut(OrderedMap<String, Integer> map) {
    for (Runnable change : List.<Runnable>of(() -> map.putFirst("c", 3), map::clear)) {
      var keys = map.keySet().iterator();
      change.run();
      map.put("new", 0);
      assertThatThrownBy(keys::next).isInstanceOf(ConcurrentModificationException.class);
    }
  }

  @Test
  void aReversedCacheReordersAndEvictsAsItsOwnerDoes() {
    var cache = new Cache((map, eldest) -> map.size() > 3);
    OrderedMap<String, Integer> reversed = withAbc(cache).reversed();
    assertThat(reversed.get("a")).isEqualTo(1);
    reversed.put("d", 4);
    assertThat(cache).hasToString("{c=3, a=1, d=4}");
    reversed.putFirst("e", 5);
    assertThat(cache).hasToString("{a=1, d=4, e=5}");
    assertThat(reversed.reversed()).isSameAs(cache);
  }

  @Test
  void theHookSeesTheEldestOnlyAfterANewKey() {
    List<String> seen = new ArrayList<>();
    var cache =
        new Cache(
            (map, eldest) -> {
              seen.add(eldest + " of " + map.size());
              return false;
            });
    cache.put("a", 1);
    cache.put("a", 2);
    cache.put("b", 3);
    assertThat(seen).containsExactly("a=1 of 1", "a=2 of 2");
    assertThat(cache).hasToString("{a=2, b=3}");
  }

  @Test
  void aHookThatRemovesTheEldestItselfCostsNoOtherEntry() {
    var cache = new Cache((map, eldest) -> map.size() > 2 && map.remove(eldest.getKey()) != null);
    assertThat(withAbc(cache)).hasToString("{b=2, c=3}");
    Invariants.check(cache.table);
  }

  @Test
  void theEldestGoesEvenIfTheHookMovedItToAnotherSlot() {
    var cache =
        new Cache(
            (map, eldest) -> {
              map.table.clear();
              map.table.load("other", 0);
              return map.table.load(eldest.getKey(), 0);
            });
    cache.put("a", 1);
    assertThat(cache).hasToString("{other=0}");
  }

  private static final class Cache extends OrderedHashMap<String, Integer> {
    private final transient BiPredicate<Cache, Map.Entry<String, Integer>> hook;

    Cache(BiPredicate<Cache, Map.Entry<String, Integer>> hook) {
      super(16, 0.75f, true);
      this.hook = hook;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return hook.test(this, eldest);
    }
  }
}
