package dev.lockstep.collections;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map that behaves as {@link java.util.LinkedHashMap} does: a {@link ChainedHashMap} whose
 * entries are in the order in which their keys came in, or else were last used. Iteration takes
 * time in proportion to the size, whatever the capacity. It is not thread-safe.
 */
public class OrderedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends OrderedTableMap<K, V> implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  private final boolean accessOrder;

  /** Makes an empty map with capacity 16 and load factor 0.75. */
  public OrderedHashMap() {
    super(new HashTable<>(Sizing.DEFAULT, new LinkedOrder()));
    accessOrder = false;
  }

  /**
   * Makes an empty map with at least this many buckets and load factor 0.75.
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public OrderedHashMap(int initialCapacity) {
    this(initialCapacity, Sizing.DEFAULT_LOAD_FACTOR);
  }

  /**
   * Makes an empty map with at least this many buckets, which double when there would be more than
   * {@code loadFactor} entries to each. The load factor takes effect between 0.125 and 1.
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor not positive
   */
  public OrderedHashMap(int initialCapacity, float loadFactor) {
    this(initialCapacity, loadFactor, false);
  }

  /**
   * Makes an empty map as {@link #OrderedHashMap(int, float)} does. With {@code accessOrder}, each
   * method of the map that returns or replaces the value of a key moves that key last, which is a
   * structural change. The views, {@code containsKey} and {@code containsValue} move nothing.
   */
  public OrderedHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {
    super(new HashTable<>(new Sizing(initialCapacity, loadFactor), new LinkedOrder()));
    this.accessOrder = accessOrder;
  }

  /** Makes a map with the entries of {@code source}, in its order. */
  public OrderedHashMap(Map<? extends K, ? extends V> source) {
    this(Sizing.capacityFor(source.size()));
    copyFrom(source);
  }

  /**
   * Returns an empty map that takes this many entries without rehashing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      OrderedHashMap<K, V> withExpectedSize(int expectedSize) {
    return new OrderedHashMap<>(Sizing.capacityFor(expectedSize));
  }

  /**
   * Decides, each time a new key has come in, whether the first entry should go. A cache overrides
   * this with {@code return size() > limit}. An override that changes the map itself should return
   * false.
   */
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return false;
  }

  @Override
  final void afterAccess(int slot) {
    if (accessOrder) {
      table.moveBefore(slot, HashTable.NONE);
    }
  }

  @Override
  final void afterInsert() {
    var eldest = new LiveEntry<>(table, firstSlot());
    if (removeEldestEntry(eldest)) {
      eldest.removeFromTable();
    }
  }

  /** Returns an independent map of the same key and value objects. */
  @Override
  public OrderedHashMap<K, V> clone() {
    return (OrderedHashMap<K, V>) cloneMap();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.ENTRIES.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.ENTRIES.read(in, this, new LinkedOrder());
  }
}
