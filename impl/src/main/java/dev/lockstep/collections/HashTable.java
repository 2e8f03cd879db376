package dev.lockstep.collections;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * The storage under every collection here. An entry is a slot: a number that indexes a few parallel
 * arrays. Only a removal can change the slots of other entries. It extends its index to spare each
 * lookup a load.
 */
final class HashTable<K extends @Nullable Object, V extends @Nullable Object> extends SlotPool {
  /** No slot. Slots count from 1, so that a new array is full of NONE. */
  static final int NONE = 0;

  /** A table is packed once about one in so many of its slots holds an entry, unless it is tiny. */
  static final int SPARSENESS = 8;

  private static final Object[] NO_CELLS = {};

  final Sizing sizing;
  Order order;

  /** The key and the value of each slot, side by side. */
  @Nullable Object[] cells = NO_CELLS;

  int modCount;

  /** How often the entries have been moved to other slots. */
  int packings;

  /** Whether entries have only been appended, so that each is in the slot after the one before. */
  private boolean inTurn = true;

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

  /** As {@link Order#step}. Many tables are only filled and read, and those need not ask it. */
  int step(int slot, boolean forward) {
    return inTurn && forward && slot < size ? slot + 1 : order.step(slot, forward);
  }

  /** Returns the value that was there. */
  V setValue(int slot, V value) {
    V old = valueAt(slot);
    cells[2 * slot + 1] = value;
    return old;
  }

  /** Adds an absent key, just before {@code successor} in the order. */
  void insert(K key, int hash, V value, int successor) {
    inTurn &= successor == NONE;
    order.add(fillSlot(key, hash, value), successor);
  }

  /** Adds an absent key and returns its slot, which the caller must add to the order. */
  int occupy(K key, int hash, V value) {
    inTurn = false;
    return fillSlot(key, hash, value);
  }

  private int fillSlot(K key, int hash, V value) {
    reserve(size + 1);
    int slot = takeSlot(key, hash);
    cells[2 * slot] = key;
    cells[2 * slot + 1] = value;
    modCount++;
    return slot;
  }

  /** Makes room for this many entries in all. */
  void reserve(int entries) {
    if (entries >= links.length) {
      grow(entries);
    }
  }

  void remove(int slot) {
    remove(slot, bucketOf(slot));
  }

  void remove(int slot, int hash) {
    remove(slot, hash, NONE);
  }

  /** Returns the slot that the entry in {@code watched} has afterward. */
  int remove(int slot, int hash, int watched) {
    unindex(slot, hash);
    return vacate(slot, watched);
  }

  /** Ends the removal of a slot that has left the index, and answers as {@code remove} does. */
  int vacate(int slot, int watched) {
    freeSlot(slot, order.isBySlot());
    inTurn = false;
    cells[2 * slot] = null;
    cells[2 * slot + 1] = null;
    modCount++;
    if (size == 0) {
      restart();
      return NONE;
    }
    order.remove(slot);
    return size + SPARSENESS < used / SPARSENESS ? pack(watched) : watched;
  }

  /** Moves {@code slot} to just before {@code successor}; a structural change if it does move. */
  void moveBefore(int slot, int successor) {
    if (slot != successor && order.step(slot, true) != successor) {
      order.remove(slot);
      order.add(slot, successor);
      inTurn = false;
      modCount++;
    }
  }

  void clear() {
    if (size > 0) {
      clearIndex();
      Arrays.fill(cells, 0, 2 * (used + 1), null);
      size = 0;
      restart();
    }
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
    copy.reserve(size);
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

  private void restart() {
    order.clear();
    inTurn = true;
    forgetFreeSlots();
  }

  /**
   * Moves the entries, in order, to the first slots of shorter arrays, so that a table which was
   * once large is quick to walk and gives its memory back. The removals that led here pay for it.
   */
  private int pack(int watched) {
    int length = 2 * size + 1;
    int[] oldSlots = new int[size + 1];
    int[] newSlots = new int[used + 1];
    @Nullable Object[] newCells = new Object[2 * length];
    Order newOrder = order.fresh();
    newOrder.grow(length);
    for (int slot = 1; slot <= size; slot++) {
      int old = order.step(oldSlots[slot - 1], true);
      oldSlots[slot] = old;
      newSlots[old] = slot;
      newCells[2 * slot] = keyAt(old);
      newCells[2 * slot + 1] = valueAt(old);
      newOrder.add(slot, NONE);
    }
    renumber(oldSlots, newSlots, length);
    cells = newCells;
    order = newOrder;
    packings++;
    forgetFreeSlots();
    return newSlots[watched];
  }

  private void grow(int entries) {
    int bucketCount = Math.max(buckets.length, sizing.bucketsFor(entries - 1));
    int length = Math.max(entries, sizing.slotsAfter(size, bucketCount)) + 1;
    cells = Arrays.copyOf(cells, 2 * length);
    order.grow(length);
    growIndex(length, bucketCount);
  }
}
