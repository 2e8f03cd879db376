package dev.lockstep.collections;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * The storage under every collection here. An entry is a slot: a number, fixed for the entry's
 * life, that indexes a few parallel arrays. It extends its index to spare each lookup a load.
 */
final class HashTable<K extends @Nullable Object, V extends @Nullable Object> extends HashIndex {
  /** No slot. Slots count from 1, so that a new array is full of NONE. */
  static final int NONE = 0;

  private static final Object[] NO_CELLS = {};

  final Sizing sizing;
  final Order order;

  /** The key and the value of each slot, side by side. */
  @Nullable Object[] cells = NO_CELLS;

  /** The head of the free list, which runs through the links. */
  int lastFreed;

  int size;
  int modCount;

  HashTable(Sizing sizing, Order order) {
    this.sizing = sizing;
    this.order = order;
  }

  @Override
  K keyAt(int slot) {
    return Casts.unchecked(cells[2 * slot]);
  }

  V valueAt(int slot) {
    return Casts.unchecked(cells[2 * slot + 1]);
  }

  @Nullable V valueOrNull(int slot) {
    return slot == NONE ? null : valueAt(slot);
  }

  /** Returns the value that was there. */
  V setValue(int slot, V value) {
    V old = valueAt(slot);
    cells[2 * slot + 1] = value;
    return old;
  }

  /** Adds an absent key, just before {@code successor} in the order. */
  void insert(K key, int hash, V value, int successor) {
    if (size == links.length - 1) {
      grow();
    }
    int slot = lastFreed == NONE ? size + 1 : lastFreed;
    // A slot that was never used has a link of NONE.
    int freedBefore = links[slot];
    index(slot, key, hash);
    lastFreed = freedBefore;
    cells[2 * slot] = key;
    cells[2 * slot + 1] = value;
    order.add(slot, successor);
    size++;
    modCount++;
  }

  void remove(int slot) {
    remove(slot, bucketOf(slot));
  }

  void remove(int slot, int hash) {
    unindex(slot, hash);
    links[slot] = lastFreed;
    lastFreed = slot;
    cells[2 * slot] = null;
    cells[2 * slot + 1] = null;
    order.remove(slot);
    size--;
    modCount++;
  }

  /** Moves {@code slot} to just before {@code successor}; a structural change if it does move. */
  void moveBefore(int slot, int successor) {
    if (slot != successor && order.step(slot, true) != successor) {
      order.remove(slot);
      order.add(slot, successor);
      modCount++;
    }
  }

  void clear() {
    clearIndex();
    Arrays.fill(cells, null);
    order.clear();
    lastFreed = NONE;
    size = 0;
    modCount++;
  }

  /** Adds or replaces a mapping, and does nothing else. Returns whether the key was new. */
  boolean load(K key, V value) {
    int hash = hash(key);
    int slot = find(key, hash);
    if (slot == NONE) {
      insert(key, hash, value, NONE);
    } else {
      setValue(slot, value);
    }
    return slot == NONE;
  }

  /** A table with the same entries in the same order, sized for them. */
  HashTable<K, V> copy() {
    var copy =
        new HashTable<K, V>(
            new Sizing(Sizing.capacityFor(size), sizing.loadFactor()), order.fresh());
    for (int slot = NONE; (slot = order.step(slot, true)) != NONE; ) {
      copy.load(keyAt(slot), valueAt(slot));
    }
    return copy;
  }

  void requireModCount(int expected) {
    if (modCount != expected) {
      throw new ConcurrentModificationException();
    }
  }

  private void grow() {
    int bucketCount = sizing.bucketsFor(size);
    int length = sizing.slotsAfter(size, bucketCount) + 1;
    cells = Arrays.copyOf(cells, 2 * length);
    order.grow(length);
    growIndex(length, bucketCount);
  }
}
