package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which slots entries get, and how a table that has lost most of them is packed. */
class SlotReuseTest {
  static Stream<TableMap<Object, Integer>> maps() {
    return Stream.of(new ChainedHashMap<>(), new OrderedHashMap<>(), new IndexedHashMap<>());
  }

  @Test
  void anOrderedMapUsesUpNewSlotsAndThenTakesFreedOnesInRisingOrder() {
    var map = filled(new OrderedHashMap<>(), 10);
    Stream.of(3, 7, 0, 5).forEach(map::remove);

    assertThat(slotsOfNewKeys(map, 6)).containsExactly(11, 12, 1, 4, 6, 8);
  }

  @Test
  void aFewFreeSlotsAreNotWorthASweep() {
    var few = filled(new OrderedHashMap<>(), 48);
    var more = filled(new OrderedHashMap<>(), 48);
    Stream.of(0, 1, 2).forEach(few::remove);
    Stream.of(0, 1, 2, 47).forEach(more::remove);

    assertThat(slotsOfNewKeys(few, 3)).containsExactly(3, 2, 1);
    assertThat(slotsOfNewKeys(more, 4)).containsExactly(1, 2, 3, 48);
  }

  @Test
  void anUnorderedMapTakesTheSlotThatWasFreedLast() {
    var map = filled(new ChainedHashMap<>(), 10);
    Stream.of(3, 7).forEach(map::remove);

    assertThat(slotsOfNewKeys(map, 3)).containsExactly(8, 4, 11);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void anEmptiedMapStartsAtTheFirstSlotAgain(TableMap<Object, Integer> map) {
    filled(map, 3);
    Stream.of(1, 0, 2).forEach(map::remove);

    assertThat(slotsOfNewKeys(map, 2)).containsExactly(1, 2);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aThinnedMapGivesItsSlotsBackAndKeepsItsBuckets(TableMap<Object, Integer> map) {
    int[] buckets = filled(map, 800).table.buckets;
    IntStream.range(92, 800).forEach(map::remove);
    assertThat(map.table.used).isEqualTo(800);

    map.remove(0);

    assertThat(map.table.used).isEqualTo(91);
    assertThat(map.table.links).hasSize(183);
    assertThat(map.table.cells).hasSize(2 * 183);
    Invariants.check(map);
    slotsOfNewKeys(map, 200);
    assertThat(map.table.buckets).isSameAs(buckets);
    Invariants.check(map);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void iteratorsAndEntriesFollowTheirKeysThroughAPacking(TableMap<Object, Integer> map) {
    Map<Object, Integer> model = new LinkedHashMap<>();
    for (int i = 0; i < 3_000; i++) {
      // Some of the survivors lie in trees, some in chains, and one is null.
      Object key =
          i == 2_005
              ? null
              : i % 3 == 0
                  ? (Object) i
                  : (Object) ((long) i << 32 | (i ^ i % 5 ^ (i < 600 ? i / 50 : 0) << 8));
      map.put(key, i);
      model.put(key, i);
    }
    List<Map.Entry<Object, Integer>> entries = new ArrayList<>(map.entrySet());

    map.values().removeIf(value -> value % 25 != 5);
    model.values().removeIf(value -> value % 25 != 5);
    entries.forEach(entry -> entry.setValue(-entry.getValue()));
    model.replaceAll((key, value) -> -value);

    assertThat(map.table.used).isLessThan(1_000);
    assertThat(map).containsExactlyEntriesOf(model);
    Invariants.check(map);
  }

  @Test
  void anUnorderedMapMarksItsGapsOnlyOnceItHasSomeAndInFewWords() {
    var map = filled(new ChainedHashMap<>(), 640);
    SlotOrder order = (SlotOrder) map.table.order;
    assertThat(order.gaps).isEmpty();

    map.remove(0);
    long[] gaps = order.gaps;
    map.remove(639);

    assertThat(order.gaps).isSameAs(gaps).hasSize(22);
  }

  @Test
  void putAllMakesRoomOnce() {
    var map = new ChainedHashMap<Object, Integer>();
    map.putAll(filled(new OrderedHashMap<>(), 700));

    assertThat(map.table.links).hasSize(701);
    assertThat(map.table.buckets).hasSize(1024);
  }

  @Test
  void aCopyTooLargeToTakeACapacityAtItsWordIsStillSizedExactly() {
    var large = filled(new OrderedHashMap<>(), 100_000);

    assertThat(new ChainedHashMap<>(large).table.links.length).isEqualTo(100_001);
    assertThat(large.clone().table.links.length).isEqualTo(100_001);
  }

  static <M extends Map<Object, Integer>> M filled(M map, int size) {
    IntStream.range(0, size).forEach(key -> map.put(key, key));
    return map;
  }

  private static List<Integer> slotsOfNewKeys(TableMap<Object, Integer> map, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "new" + i)
        .map(
            key -> {
              map.put(key, 0);
              return map.table.find(key);
            })
        .toList();
  }
}
