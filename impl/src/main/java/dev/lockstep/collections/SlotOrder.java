package dev.lockstep.collections;

import java.util.BitSet;

/** The order of an unordered map: by slot number, forward only, at one bit for each slot. */
final class SlotOrder extends Order {
  private final BitSet occupied = new BitSet();

  @Override
  int step(int slot, boolean forward) {
    return Math.max(occupied.nextSetBit(slot + 1), HashTable.NONE);
  }

  @Override
  void add(int slot, int successor) {
    occupied.set(slot);
  }

  @Override
  void remove(int slot) {
    occupied.clear(slot);
  }

  @Override
  void clear() {
    occupied.clear();
  }

  @Override
  void grow(int length) {}

  @Override
  Order fresh() {
    return new SlotOrder();
  }
}
