package dev.lockstep.collections;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A set that behaves as {@link java.util.HashSet} does, on a {@link ChainedHashMap}. */
public class ChainedHashSet<E extends @Nullable Object> extends MapSet<E>
    implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  private transient ChainedHashMap<E, Boolean> map;

  /** Makes an empty set with capacity 16 and load factor 0.75. */
  public ChainedHashSet() {
    map = new ChainedHashMap<>();
  }

  /** Makes an empty set, sized as by {@link ChainedHashMap#ChainedHashMap(int)}. */
  public ChainedHashSet(int initialCapacity) {
    map = new ChainedHashMap<>(initialCapacity);
  }

  /** Makes an empty set, sized as by {@link ChainedHashMap#ChainedHashMap(int, float)}. */
  public ChainedHashSet(int initialCapacity, float loadFactor) {
    map = new ChainedHashMap<>(initialCapacity, loadFactor);
  }

  /** Makes a set with the elements of {@code source}. */
  public ChainedHashSet(Collection<? extends E> source) {
    this(Sizing.capacityFor(source.size()));
    addAll(source);
  }

  /**
   * Returns an empty set that takes this many elements without rehashing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <E extends @Nullable Object> ChainedHashSet<E> withExpectedSize(int expectedSize) {
    return new ChainedHashSet<>(Sizing.capacityFor(expectedSize));
  }

  /** Returns an independent set of the same element objects. */
  @Override
  public ChainedHashSet<E> clone() {
    ChainedHashSet<E> copy = Casts.unchecked(shallowClone());
    copy.map = map.clone();
    return copy;
  }

  @Override
  final TableMap<E, Boolean> map() {
    return map;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.KEYS.write(out, map.table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    map = new ChainedHashMap<>();
    SerialForm.KEYS.read(in, map, map.table.order);
  }
}
