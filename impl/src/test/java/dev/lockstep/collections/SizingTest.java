package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizingTest {
  private static final Sizing DEFAULT = new Sizing(16, 0.75f);

  @Test
  void nothingIsAllocatedUntilTheFirstEntry() {
    var map = new OrderedHashMap<Integer, Integer>(1 << 20);
    assertThat(map.get(1)).isNull();
    map.clear();
    assertThat(map.table.buckets).hasSize(1);
    map.put(1, 1);
    assertThat(map.table.buckets.length).isEqualTo(1 << 20);
    assertThat(map.table.links.length).isEqualTo(1 + (1 << 16));
  }

  @Test
  void bucketsDoubleAtTheLoadFactorAndSlotsGrowByHalf() {
    var map = new OrderedHashMap<Integer, Integer>();
    List<String> steps = new ArrayList<>();
    for (int key = 1; key <= 400; key++) {
      int[] links = map.table.links;
      int[] buckets = map.table.buckets;
      map.put(key, key);
      if (map.table.links != links) {
        String rehash = map.table.buckets == buckets ? "" : " in " + map.table.buckets.length;
        steps.add(key + ": " + (map.table.links.length - 1) + rehash);
        assertThat(map.table.cells).hasSize(2 * map.table.links.length);
      }
    }
    assertThat(steps)
        .containsExactly(
            "1: 12 in 16",
            "13: 24 in 32",
            "25: 48 in 64",
            "49: 96 in 128",
            "97: 176 in 256",
            "177: 192",
            "193: 320 in 512",
            "321: 384",
            "385: 608 in 1024");
  }

  @Test
  void churnReusesSlots() {
    var map = new OrderedHashMap<Integer, Integer>();
    for (int key = 0; key < 100; key++) {
      map.remove(key - 12);
      map.put(key, key);
    }
    assertThat(map.table.links).hasSize(13);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.75, 0, 2",
    "16, 0.75, 11, 16",
    "17, 0.75, 0, 32",
    "16, 0.001, 1, 16",
    "16, 0.001, 2, 32",
    "16, Infinity, 14, 16",
    "16, Infinity, 15, 32",
    "2147483647, 0.75, 0, 1073741824",
    "16, 0.125, 500000000, 1073741824"
  })
  void buckets(int capacity, float loadFactor, int size, int expected) {
    assertThat(new Sizing(capacity, loadFactor).bucketsFor(size)).isEqualTo(expected);
  }

  @Test
  void theLargestTableFillsPastItsLoadFactorAndThenRefuses() {
    assertThat(new Sizing(16, 0.125f).slotsAfter(500_000_000, 1 << 30))
        .isEqualTo(Sizing.MAX_ENTRIES);
    assertThat(new Sizing(16, 1f).slotsAfter(500_000_000, 1 << 29)).isEqualTo(Sizing.MAX_ENTRIES);
    assertThatIllegalStateException().isThrownBy(() -> DEFAULT.bucketsFor(Sizing.MAX_ENTRIES));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "12, 16", "13, 18", "2147483647, 2147483647"})
  void everyFactoryMakesRoomForTheExpectedSize(int expectedSize, int capacity) {
    assertThat(
            Stream.of(
                ChainedHashMap.withExpectedSize(expectedSize).table,
                OrderedHashMap.withExpectedSize(expectedSize).table,
                IndexedHashMap.withExpectedSize(expectedSize).table,
                ChainedHashSet.withExpectedSize(expectedSize).map().table,
                OrderedHashSet.withExpectedSize(expectedSize).map().table))
        .allMatch(table -> table.sizing.equals(new Sizing(capacity, 0.75f)));
  }

  @Test
  void everyConstructorPassesItsArgumentsOn() {
    assertThat(
            Stream.of(
                new ChainedHashMap<>(3, 0.5f).table,
                new OrderedHashMap<>(3, 0.5f).table,
                new IndexedHashMap<>(3, 0.5f).table,
                new ChainedHashSet<>(3, 0.5f).map().table,
                new OrderedHashSet<>(3, 0.5f).map().table))
        .allMatch(table -> table.sizing.equals(new Sizing(3, 0.5f)));
    assertThat(
            Stream.of(
                new ChainedHashMap<>().table,
                new OrderedHashMap<>().table,
                new IndexedHashMap<>().table,
                new ChainedHashSet<>().map().table,
                new OrderedHashSet<>().map().table,
                new StripedHashMap<>(12 * 32).stripes.spread().stripeFor(0).table))
        .allMatch(table -> table.sizing.equals(DEFAULT));
  }

  @Test
  void aBulkInsertionThatJustFitsDoesNotGrowTheBuckets() {
    var map = new ChainedHashMap<Object, Integer>();
    map.putAll(SlotReuseTest.filled(new ChainedHashMap<>(), 12));
    assertThat(map.table.buckets).hasSize(16);
  }

  @Test
  void aCloneIsSizedForItsEntriesAndKeepsTheLoadFactor() {
    var map = new ChainedHashMap<Integer, Integer>(1024, 0.5f);
    map.putAll(Map.of(1, 1, 2, 2, 3, 3));
    assertThat(map.clone().table.sizing).isEqualTo(new Sizing(4, 0.5f));
  }

  @ParameterizedTest
  @ValueSource(floats = {0, -1, Float.NaN})
  void refusesALoadFactorThatIsNotPositive(float loadFactor) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ChainedHashMap<>(1, loadFactor))
        .withMessage("Load factor is not positive: " + loadFactor);
  }

  @Test
  void refusesANegativeSize() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ChainedHashMap<>(-1))
        .withMessage("Capacity is negative: -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new StripedHashMap<>(-1))
        .withMessage("Expected size is negative: -1");
  }
}
