package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One independently locked part of a {@link StripedHashMap}.
 *
 * <p>A lookup first tries with no lock, and checks afterward that no change overlapped it. A plain
 * write starts the same way, and then takes {@code writes} if there has still been none. Every
 * other write takes the monitor and reserves the stripe, and holds {@code writes} only while it
 * changes the table, so no reader waits for a writer's function.
 */
final class Stripe<K, V> {
  /** The value of a key before and after an update; null means absent. */
  record Change<V>(@Nullable V before, @Nullable V after) {}

  /** What an attempt answers when only a lock can settle the matter. It has changed nothing. */
  static final Object UNSETTLED = new Object();

  final HashTable<K, V> table;
  final StampedLock writes = new StampedLock();

  /** The size of the whole map; null if this is its sole stripe. */
  private final @Nullable LongAdder count;

  /** Whether plain writes must keep out. */
  private volatile boolean reserved;

  Stripe(Sizing sizing, @Nullable LongAdder count) {
    this.count = count;
    table = new HashTable<>(sizing, new SlotOrder());
  }

  int size() {
    // Reading the lock makes all finished writes visible.
    long unused = writes.tryOptimisticRead();
    return table.size;
  }

  @Nullable V get(Object key, int hash) {
    Object value = tryGet(key, hash, writes.tryOptimisticRead());
    return value != UNSETTLED
        ? Casts.unchecked(value)
        : reading(() -> table.valueOrNull(table.find(key, hash)));
  }

  /**
   * Gives {@code key} this value, or removes it for null, if its present value passes the test.
   * Returns the value that it had, or UNSETTLED. It never waits.
   */
  @Nullable Object trySet(K key, int hash, Predicate<@Nullable V> test, @Nullable V value) {
    long stamp = writes.tryOptimisticRead();
    Object before = tryGet(key, hash, stamp);
    if (before == UNSETTLED || !test.test(Casts.unchecked(before)) || before == value) {
      return before;
    }
    stamp = writes.tryConvertToWriteLock(stamp);
    if (stamp == 0) {
      return UNSETTLED;
    }
    try {
      if (reserved || (count == null && table.size == Stripes.MOST_IN_SOLE)) {
        return UNSETTLED;
      }
      write(before == null ? NONE : table.peek(hash), key, hash, value);
      return before;
    } finally {
      writes.unlockWrite(stamp);
    }
  }

  /** Atomically gives {@code key} the value that {@code function} makes of its present one. */
  synchronized Change<V> update(K key, int hash, UnaryOperator<@Nullable V> function) {
    boolean nested = reserved;
    reserve();
    try {
      int slot = table.find(key, hash);
      V before = table.valueOrNull(slot);
      int modCount = table.modCount;
      V after = function.apply(before);
      if (table.modCount != modCount) {
        throw new IllegalStateException("The function changed the map");
      }
      if (after != before) {
        long stamp = writes.writeLock();
        try {
          write(slot, key, hash, after);
        } finally {
          writes.unlockWrite(stamp);
        }
      }
      return new Change<>(before, after);
    } finally {
      reserved = nested;
    }
  }

  /**
   * Keeps plain writes out, and waits for one that is under way. Such a write takes the lock before
   * it reads the flag, and this sets the flag before it reads the lock, so one sees the other.
   */
  void reserve() {
    reserved = true;
    if (writes.isWriteLocked()) {
      writes.unlockRead(writes.readLock());
    }
  }

  synchronized void clear() {
    long stamp = writes.writeLock();
    addToCount(-table.size);
    table.clear();
    writes.unlockWrite(stamp);
  }

  /** Makes a read of the table that no write overlaps. */
  <T extends @Nullable Object> T reading(Supplier<T> read) {
    long stamp = writes.readLock();
    try {
      return read.get();
    } finally {
      writes.unlockRead(stamp);
    }
  }

  /** The value that {@code key} had when the stamp was taken, or UNSETTLED. */
  private @Nullable Object tryGet(Object key, int hash, long stamp) {
    Object candidate = null;
    V value = null;
    int slot;
    try {
      slot = table.peek(hash);
      if (slot > NONE) {
        candidate = table.keyAt(slot);
        value = table.valueAt(slot);
      }
    } catch (ArrayIndexOutOfBoundsException arraysOfDifferentAges) {
      return UNSETTLED;
    }
    // Validation comes first: until then the candidate may be an object that is half made.
    boolean settled =
        writes.validate(stamp)
            && (slot == NONE || candidate == key || (candidate != null && key.equals(candidate)));
    return settled ? value : UNSETTLED;
  }

  private void write(int slot, K key, int hash, @Nullable V value) {
    if (value == null) {
      table.remove(slot, hash);
      addToCount(-1);
    } else if (slot == NONE) {
      table.insert(key, hash, value, NONE);
      addToCount(1);
    } else {
      table.setValue(slot, value);
    }
  }

  private void addToCount(int entries) {
    if (count != null) {
      count.add(entries);
    }
  }
}
