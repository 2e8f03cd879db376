package dev.lockstep.collections;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map that behaves as {@link java.util.HashMap} does: it takes null keys and values, has no
 * defined order, and its iterators fail fast. Keys that collide cost logarithmic time if their
 * class is Comparable to itself. It is not thread-safe.
 */
public class ChainedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends TableMap<K, V> implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  /** Makes an empty map with capacity 16 and load factor 0.75. */
  public ChainedHashMap() {
    super(new HashTable<>(Sizing.DEFAULT, new SlotOrder()));
  }

  /**
   * Makes an empty map with at least this many buckets and load factor 0.75.
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public ChainedHashMap(int initialCapacity) {
    this(initialCapacity, Sizing.DEFAULT_LOAD_FACTOR);
  }

  /**
   * Makes an empty map with at least this many buckets, which double when there would be more than
   * {@code loadFactor} entries to each. The load factor takes effect between 0.125 and 1.
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor not positive
   */
  public ChainedHashMap(int initialCapacity, float loadFactor) {
    super(new HashTable<>(new Sizing(initialCapacity, loadFactor), new SlotOrder()));
  }

  /** Makes a map with the entries of {@code source}. */
  public ChainedHashMap(Map<? extends K, ? extends V> source) {
    this(Sizing.capacityFor(source.size()));
    copyFrom(source);
  }

  /**
   * Returns an empty map that takes this many entries without rehashing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ChainedHashMap<K, V> withExpectedSize(int expectedSize) {
    return new ChainedHashMap<>(Sizing.capacityFor(expectedSize));
  }

  /** Returns an independent map of the same key and value objects. */
  @Override
  public ChainedHashMap<K, V> clone() {
    return (ChainedHashMap<K, V>) cloneMap();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.ENTRIES.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.ENTRIES.read(in, this, new SlotOrder());
  }
}
