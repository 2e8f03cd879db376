package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One independently locked part of a {@link StripedHashMap}.
 *
 * <p>Writers exclude each other with the monitor, and hold {@code writes} only while they change
 * the table, so no reader waits for a writer's function. A lookup first tries with no lock, and
 * checks afterward that no change overlapped it.
 */
final class Stripe<K, V> {
  /** The value of a key before and after an update; null means absent. */
  record Change<V>(@Nullable V before, @Nullable V after) {}

  final HashTable<K, V> table;
  final StampedLock writes = new StampedLock();

  /** The size of the whole map. */
  private final LongAdder count;

  Stripe(Sizing sizing, LongAdder count) {
    this.count = count;
    table = new HashTable<>(sizing, new SlotOrder());
  }

  @Nullable V get(Object key, int hash) {
    long stamp = writes.tryOptimisticRead();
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
      return getLocked(key, hash);
    }
    // Validation comes first: until then the candidate may be an object that is half made.
    boolean settled =
        writes.validate(stamp)
            && (slot == NONE || candidate == key || (candidate != null && key.equals(candidate)));
    return settled ? value : getLocked(key, hash);
  }

  private @Nullable V getLocked(Object key, int hash) {
    return reading(() -> table.valueOrNull(table.find(key, hash)));
  }

  /** Gives {@code key} this value, or removes it for null, and returns the value that it had. */
  synchronized @Nullable V set(K key, int hash, @Nullable V value) {
    int slot = table.find(key, hash);
    V before = table.valueOrNull(slot);
    write(slot, key, hash, before, value);
    return before;
  }

  /** Atomically gives {@code key} the value that {@code function} makes of its present one. */
  synchronized Change<V> update(K key, int hash, UnaryOperator<@Nullable V> function) {
    int slot = table.find(key, hash);
    V before = table.valueOrNull(slot);
    int modCount = table.modCount;
    V after = function.apply(before);
    if (table.modCount != modCount) {
      throw new IllegalStateException("The function changed the map");
    }
    write(slot, key, hash, before, after);
    return new Change<>(before, after);
  }

  private void write(int slot, K key, int hash, @Nullable V before, @Nullable V value) {
    if (value == before) {
      return;
    }
    long stamp = writes.writeLock();
    try {
      if (value == null) {
        table.remove(slot, hash);
        count.decrement();
      } else if (slot == NONE) {
        table.insert(key, hash, value, NONE);
        count.increment();
      } else {
        table.setValue(slot, value);
      }
    } finally {
      writes.unlockWrite(stamp);
    }
  }

  synchronized void clear() {
    long stamp = writes.writeLock();
    count.add(-table.size);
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
}
