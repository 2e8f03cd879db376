package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The walk of a map whose stripes are too large for one batch. */
class StripeCursorTest {
  private static final int SIZE = 8_000;

  private final StripedHashMap<Object, Integer> map =
      SlotReuseTest.filled(new StripedHashMap<>(), SIZE);

  @Test
  void theFirstKeyCopiesOnlyAFewEntriesAndLaterOnesAsManyAsCameBefore() {
    assertThat(copiedAfter(1)).isBetween(StripeCursor.FIRST_BATCH, 2 * StripeCursor.FIRST_BATCH);
    for (int taken = 5; taken < 100; taken += 15) {
      assertThat(copiedAfter(taken)).isBetween(taken, 2 * taken + 4);
    }
    assertThat(copiedAfter(40)).isGreaterThan(50);
  }

  @Test
  void noKeyComesTwiceOrIsMissedThoughKeysLeaveAndReturnAndTheStripesGrow() {
    List<Object> seen = new ArrayList<>();
    for (Object key : map.keySet()) {
      seen.add(key);
      map.remove(key);
      // This one takes the slot, so that the other comes back in a later one.
      if (seen.size() < 5) {
        IntStream.range(0, SIZE).forEach(i -> map.put("k" + (SIZE * seen.size() + i), 0));
      }
      map.put(key, 0);
    }

    assertEquals(seen.size(), new HashSet<>(seen).size());
    assertEquals(SIZE, seen.stream().filter(Integer.class::isInstance).count());
  }

  @Test
  void aBucketThatIsATreeIsWalkedWhole() {
    map.clear();
    LongStream.range(0, 200).forEach(i -> map.put(i << 32 | i, (int) i));

    assertThat(new ArrayList<>(map.values())).hasSize(200).doesNotHaveDuplicates();
  }

  /** How many entries an iterator gives in all if the map is emptied after so many. */
  private int copiedAfter(int taken) {
    var copy = new StripedHashMap<>(map);
    int count = 0;
    for (Object unused : copy.keySet()) {
      if (++count == taken) {
        copy.clear();
      }
    }
    return count;
  }
}
