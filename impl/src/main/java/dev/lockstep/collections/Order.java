package dev.lockstep.collections;

/**
 * The sequence in which a table's occupied slots are traversed. {@link HashTable#NONE} stands both
 * before the first slot and after the last.
 */
abstract class Order {
  /** The neighbour of {@code slot}: the next if {@code forward}, else the previous. */
  abstract int step(int slot, boolean forward);

  /** Adds {@code slot} just before {@code successor}. */
  abstract void add(int slot, int successor);

  abstract void remove(int slot);

  abstract void clear();

  /** Makes room for slot numbers below {@code length}. */
  abstract void grow(int length);

  /** Whether a walk goes by slot number, and so is one sweep wherever the entries lie. */
  boolean isBySlot() {
    return false;
  }

  /** An empty order of the same kind. */
  abstract Order fresh();
}
