package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SlotRingTest {
  @Test
  void aMapThatWasOnlyAppendedToHasNoRing() {
    var map = SlotReuseTest.filled(new OrderedHashMap<>(), 3);
    LinkedOrder order = (LinkedOrder) map.table.order;
    assertThat(map.reversed()).hasToString("{2=2, 1=1, 0=0}");
    assertThat(order.ring).isNull();

    map.putFirst(3, 3);

    assertThat(map).hasToString("{3=3, 0=0, 1=1, 2=2}");
    assertThat(order.ring).isNotNull();
  }

  @Test
  void linksAreNarrowWhileTheyFitAndSurviveTheWidening() {
    int longest = SlotRing.LONGEST_NARROW;
    SlotRing ring = SlotRing.ascending(longest - 1, longest);
    assertThat(ring.narrow.length).isEqualTo(2 * longest);

    ring.grow(longest + 1);
    ring.join(longest - 1, longest);
    ring.join(longest, HashTable.NONE);
    ring.grow(longest + 2);

    assertThat(ring.narrow).isNull();
    assertThat(ring.wide.length).isEqualTo(2 * (longest + 2));
    for (int slot = 0; slot <= longest; slot++) {
      assertEquals((slot + 1) % (longest + 1), ring.next(slot));
      assertEquals(slot, ring.previous(ring.next(slot)));
    }
  }
}
