package dev.lockstep.collections;

import org.jspecify.annotations.Nullable;

/**
 * A map with a first and a last entry. On Java 21 and newer it is a {@code SequencedMap}. The
 * entries that it returns from its ends are unmodifiable snapshots.
 */
// The platform interface declares these methods only on Java 21.
@SuppressWarnings("MissingOverride")
public interface OrderedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends PlatformMap<K, V> {
  /**
   * Returns a live view that runs from last to first. Its {@code put} adds where this map's does.
   */
  OrderedMap<K, V> reversed();

  /** Maps {@code key}, present or not, in first place, and returns its old value or null. */
  @Nullable V putFirst(K key, V value);

  /** Maps {@code key}, present or not, in last place, and returns its old value or null. */
  @Nullable V putLast(K key, V value);

  /** Returns the first entry, or null if there is none. */
  @Nullable Entry<K, V> firstEntry();

  /** Returns the last entry, or null if there is none. */
  @Nullable Entry<K, V> lastEntry();

  /** Removes the first entry and returns it, or null if there is none. */
  @Nullable Entry<K, V> pollFirstEntry();

  /** Removes the last entry and returns it, or null if there is none. */
  @Nullable Entry<K, V> pollLastEntry();

  /** Returns {@link #keySet} with its ends exposed. */
  OrderedSet<K> sequencedKeySet();

  /** Returns {@link #values} with its ends exposed. */
  OrderedCollection<V> sequencedValues();

  /** Returns {@link #entrySet} with its ends exposed. */
  OrderedSet<Entry<K, V>> sequencedEntrySet();
}
