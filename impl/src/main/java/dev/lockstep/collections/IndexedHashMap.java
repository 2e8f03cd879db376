package dev.lockstep.collections;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An insertion-ordered map whose entries can also be reached by index. Lookup by key takes constant
 * time; adding, removing and everything by index take logarithmic time. A bad index throws {@link
 * IndexOutOfBoundsException} and changes nothing. In all else it is like an {@link OrderedHashMap}
 * in insertion order, so {@code put} of a present key keeps its place.
 */
public class IndexedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends OrderedTableMap<K, V> implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  /** Makes an empty map with capacity 16 and load factor 0.75. */
  public IndexedHashMap() {
    super(new HashTable<>(Sizing.DEFAULT, new RankedOrder()));
  }

  /**
   * Makes an empty map with at least this many buckets and load factor 0.75.
   *
   * @throws IllegalArgumentException if the capacity is negative
   */
  public IndexedHashMap(int initialCapacity) {
    this(initialCapacity, Sizing.DEFAULT_LOAD_FACTOR);
  }

  /**
   * Makes an empty map with at least this many buckets, which double when there would be more than
   * {@code loadFactor} entries to each. The load factor takes effect between 0.125 and 1.
   *
   * @throws IllegalArgumentException if the capacity is negative or the load factor not positive
   */
  public IndexedHashMap(int initialCapacity, float loadFactor) {
    super(new HashTable<>(new Sizing(initialCapacity, loadFactor), new RankedOrder()));
  }

  /** Makes a map with the entries of {@code source}, in its order. */
  public IndexedHashMap(Map<? extends K, ? extends V> source) {
    this(Sizing.capacityFor(source.size()));
    copyFrom(source);
  }

  /**
   * Returns an empty map that takes this many entries without rehashing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      IndexedHashMap<K, V> withExpectedSize(int expectedSize) {
    return new IndexedHashMap<>(Sizing.capacityFor(expectedSize));
  }

  /**
   * Maps {@code key} just before the entry now at {@code index}, or last if the index is the size.
   * A present key moves there, so one that moves toward the end comes to rest at {@code index - 1}.
   *
   * @return the old value of the key, or null
   */
  public @Nullable V putAt(int index, K key, V value) {
    Objects.checkIndex(index, table.size + 1);
    int hash = HashTable.hash(key);
    int slot = table.find(key, hash);
    if (slot == HashTable.NONE) {
      ranks().addAt(index, table.occupy(key, hash, value));
      return null;
    }
    table.moveBefore(slot, ranks().slotAt(index));
    return table.setValue(slot, value);
  }

  /** Returns the index of {@code key}, or -1 if it is absent. */
  public int indexOf(@Nullable Object key) {
    int slot = table.find(key);
    return slot == HashTable.NONE ? -1 : ranks().indexOf(slot);
  }

  /** Returns an unmodifiable snapshot of the entry at {@code index}. */
  public Map.Entry<K, V> entryAt(int index) {
    return snapshot(slotAt(index, table.size));
  }

  /** Removes the entry at {@code index} and returns an unmodifiable snapshot of it. */
  public Map.Entry<K, V> removeAt(int index) {
    int slot = slotAt(index, table.size);
    Map.Entry<K, V> removed = snapshot(slot);
    table.remove(slot);
    return removed;
  }

  /**
   * Returns a fail-fast iterator that stands just before {@code index}, which may be the size. It
   * supports {@code remove}, and its entries {@code setValue}; it refuses {@code set} and {@code
   * add}.
   */
  public ListIterator<Map.Entry<K, V>> entryIterator(int index) {
    return new EntryCursor(slotAt(index, table.size + 1));
  }

  /** Returns an independent map of the same key and value objects. */
  @Override
  public IndexedHashMap<K, V> clone() {
    return (IndexedHashMap<K, V>) cloneMap();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.ENTRIES.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.ENTRIES.read(in, this, new RankedOrder());
  }

  private RankedOrder ranks() {
    return (RankedOrder) table.order;
  }

  private int slotAt(int index, int bound) {
    return ranks().slotAt(Objects.checkIndex(index, bound));
  }

  private final class EntryCursor extends SlotIterator.OverEntries<K, V>
      implements ListIterator<Map.Entry<K, V>> {
    EntryCursor(int start) {
      super(IndexedHashMap.this);
      upcoming = start;
    }

    @Override
    public boolean hasPrevious() {
      return upcoming != firstSlot();
    }

    @Override
    public Map.Entry<K, V> previous() {
      return new LiveEntry<>(table, previousSlot());
    }

    @Override
    public int nextIndex() {
      requireUnchanged();
      return hasNext() ? ranks().indexOf(upcoming) : table.size;
    }

    @Override
    public int previousIndex() {
      return nextIndex() - 1;
    }

    @Override
    public void set(Map.Entry<K, V> entry) {
      throw new UnsupportedOperationException("Use Entry.setValue");
    }

    @Override
    public void add(Map.Entry<K, V> entry) {
      throw new UnsupportedOperationException("Use putAt");
    }
  }
}
