package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Arrays;

/** A doubly linked ring of slots. It passes through NONE, so that the ends need no special case. */
final class LinkedOrder extends Order {
  private int[] previous = new int[1];
  private int[] next = new int[1];

  @Override
  int step(int slot, boolean forward) {
    return forward ? next[slot] : previous[slot];
  }

  @Override
  void add(int slot, int successor) {
    join(previous[successor], slot);
    join(slot, successor);
  }

  @Override
  void remove(int slot) {
    join(previous[slot], next[slot]);
  }

  @Override
  void clear() {
    join(NONE, NONE);
  }

  @Override
  void grow(int length) {
    previous = Arrays.copyOf(previous, length);
    next = Arrays.copyOf(next, length);
  }

  @Override
  Order fresh() {
    return new LinkedOrder();
  }

  private void join(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }
}
