package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import org.jspecify.annotations.Nullable;

/**
 * The part of a table that hands out slots. It gives them in rising order as far as it can, so that
 * entries which came in together lie together, and a walk in their order goes through memory in
 * sweeps. Free slots are listed through their links, in the one pattern that the index leaves over:
 *
 * <pre>
 *   0 1 00000000 ssssssss   in links: the slot is free, and s is the next in its list
 * </pre>
 */
abstract class SlotPool extends HashIndex {
  /** Free slots are sorted if one in so many is free, so that a sweep costs each a few steps. */
  static final int SWEEP_ODDS = 16;

  private static final int FREE = MORE;

  /** The highest slot that has been handed out. */
  int used;

  /** The head of the free slots that are handed out first. */
  int ready;

  /** The head of those that were freed since, which wait until no other is left. */
  int waiting;

  int size;

  /** Enters a key in the index, in a slot that it returns. There must be room. */
  final int takeSlot(@Nullable Object key, int hash) {
    if (ready == NONE && used == links.length - 1) {
      ready = used - size > used / SWEEP_ODDS ? sweep() : waiting;
      waiting = NONE;
    }
    int slot = ready;
    if (slot == NONE) {
      index(used + 1, key, hash);
      slot = ++used;
    } else {
      int following = nextFree(slot);
      index(slot, key, hash);
      ready = following;
    }
    size++;
    return slot;
  }

  /**
   * Takes back a slot that has left the index.
   *
   * @param reuseFirst whether the slot may go out of turn, which is quicker while it is in the
   *     cache
   */
  final void freeSlot(int slot, boolean reuseFirst) {
    if (reuseFirst) {
      links[slot] = FREE | ready;
      ready = slot;
    } else {
      links[slot] = FREE | waiting;
      waiting = slot;
    }
    size--;
  }

  /** Records that the entries are in the first slots, with no gap. */
  final void forgetFreeSlots() {
    used = size;
    ready = NONE;
    waiting = NONE;
  }

  final int nextFree(int slot) {
    return links[slot] ^ FREE;
  }

  /** Lists all free slots in rising order, and returns the first. */
  private int sweep() {
    int first = NONE;
    for (int slot = used; slot != NONE; slot--) {
      if (links[slot] >= FREE) {
        links[slot] = FREE | first;
        first = slot;
      }
    }
    return first;
  }
}
