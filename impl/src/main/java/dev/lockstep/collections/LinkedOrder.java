package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import org.jspecify.annotations.Nullable;

/**
 * The order of an ordered map. While entries have only been appended, it is that of the slot
 * numbers, and takes no memory. The first other change builds a {@link SlotRing}.
 */
final class LinkedOrder extends Order {
  private int length;

  /** The last slot, while there is no ring. */
  private int last;

  @Nullable SlotRing ring;

  @Override
  int step(int slot, boolean forward) {
    if (ring != null) {
      return forward ? ring.next(slot) : ring.previous(slot);
    } else if (forward) {
      return slot == last ? NONE : slot + 1;
    }
    return slot == NONE ? last : slot - 1;
  }

  @Override
  void add(int slot, int successor) {
    if (ring == null && successor == NONE) {
      last = slot;
    } else {
      SlotRing links = ring();
      links.join(links.previous(successor), slot);
      links.join(slot, successor);
    }
  }

  @Override
  void remove(int slot) {
    SlotRing links = ring();
    links.join(links.previous(slot), links.next(slot));
  }

  /** The ring stays, or each reuse of a large table would pay for a new one. */
  @Override
  void clear() {
    last = NONE;
    if (ring != null) {
      ring.join(NONE, NONE);
    }
  }

  @Override
  void grow(int length) {
    if (ring != null) {
      ring.grow(length);
    }
    this.length = length;
  }

  @Override
  Order fresh() {
    return new LinkedOrder();
  }

  private SlotRing ring() {
    if (ring == null) {
      ring = SlotRing.ascending(last, length);
    }
    return ring;
  }
}
