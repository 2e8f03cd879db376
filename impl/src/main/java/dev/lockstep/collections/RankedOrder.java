package dev.lockstep.collections;

import static dev.lockstep.collections.Forest.LEFT;
import static dev.lockstep.collections.Forest.RIGHT;
import static dev.lockstep.collections.HashTable.NONE;

/** An order that also turns a slot into its index and back, in logarithmic time. */
final class RankedOrder extends Order {
  final Forest forest = new Forest(1);
  int root;

  int indexOf(int slot) {
    return forest.rank(slot);
  }

  /** The slot at {@code index}, or NONE for the index just past the end. */
  int slotAt(int index) {
    return forest.select(root, index);
  }

  @Override
  int step(int slot, boolean forward) {
    return forest.step(root, slot, forward ? RIGHT : LEFT);
  }

  @Override
  void add(int slot, int successor) {
    root = forest.insertBefore(root, successor, slot);
  }

  @Override
  void remove(int slot) {
    root = forest.remove(slot);
  }

  @Override
  void clear() {
    root = NONE;
  }

  @Override
  void grow(int length) {
    forest.grow(length);
  }

  @Override
  Order fresh() {
    return new RankedOrder();
  }
}
