package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A fail-fast walk along a table's order, in either direction. It refers to the table alone, not to
 * a map or a view, so that a compiled loop can keep all of it in registers.
 */
abstract class SlotIterator<
        K extends @Nullable Object, V extends @Nullable Object, E extends @Nullable Object>
    implements Iterator<E> {
  final HashTable<K, V> table;
  private final boolean forward;
  private int expectedModCount;

  /** The slot that {@code next} will return. */
  int upcoming;

  /** The slot that {@code remove} would remove. */
  private int current;

  SlotIterator(TableMap<K, V> map) {
    table = map.table;
    forward = map.isForward();
    expectedModCount = table.modCount;
    upcoming = table.step(NONE, forward);
  }

  @Override
  public final boolean hasNext() {
    return upcoming != NONE;
  }

  @Override
  public final void remove() {
    if (current == NONE) {
      throw new IllegalStateException("There is no element to remove");
    }
    requireUnchanged();
    // They are the same slot after a step backward.
    if (upcoming == current) {
      upcoming = table.step(upcoming, forward);
    }
    upcoming = table.remove(current, table.bucketOf(current), upcoming);
    current = NONE;
    expectedModCount = table.modCount;
  }

  final int nextSlot() {
    requireUnchanged();
    upcoming = table.step(visit(upcoming), forward);
    return current;
  }

  final int previousSlot() {
    requireUnchanged();
    upcoming = visit(table.step(upcoming, !forward));
    return current;
  }

  final void requireUnchanged() {
    table.requireModCount(expectedModCount);
  }

  private int visit(int slot) {
    if (slot == NONE) {
      throw new NoSuchElementException();
    }
    current = slot;
    return slot;
  }

  static final class OverKeys<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotIterator<K, V, K> {
    OverKeys(TableMap<K, V> map) {
      super(map);
    }

    @Override
    public K next() {
      return table.keyAt(nextSlot());
    }
  }

  static final class OverValues<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotIterator<K, V, V> {
    OverValues(TableMap<K, V> map) {
      super(map);
    }

    @Override
    public V next() {
      return table.valueAt(nextSlot());
    }
  }

  static class OverEntries<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotIterator<K, V, Map.Entry<K, V>> {
    OverEntries(TableMap<K, V> map) {
      super(map);
    }

    @Override
    public final Map.Entry<K, V> next() {
      return new LiveEntry<>(table, nextSlot());
    }
  }
}
