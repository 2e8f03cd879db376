package dev.lockstep.collections;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A set that behaves as {@link java.util.LinkedHashSet} does, on an {@link OrderedHashMap}. A
 * present element keeps its place under {@code add}, and moves under {@code addFirst} and {@code
 * addLast}.
 */
public class OrderedHashSet<E extends @Nullable Object> extends MapSet<E>
    implements OrderedSet<E>, Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  private transient OrderedHashMap<E, Boolean> map;

  /** Makes an empty set with capacity 16 and load factor 0.75. */
  public OrderedHashSet() {
    map = new OrderedHashMap<>();
  }

  /** Makes an empty set, sized as by {@link OrderedHashMap#OrderedHashMap(int)}. */
  public OrderedHashSet(int initialCapacity) {
    map = new OrderedHashMap<>(initialCapacity);
  }

  /** Makes an empty set, sized as by {@link OrderedHashMap#OrderedHashMap(int, float)}. */
  public OrderedHashSet(int initialCapacity, float loadFactor) {
    map = new OrderedHashMap<>(initialCapacity, loadFactor);
  }

  /** Makes a set with the elements of {@code source}, in its order. */
  public OrderedHashSet(Collection<? extends E> source) {
    this(Sizing.capacityFor(source.size()));
    addAll(source);
  }

  /**
   * Returns an empty set that takes this many elements without rehashing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <E extends @Nullable Object> OrderedHashSet<E> withExpectedSize(int expectedSize) {
    return new OrderedHashSet<>(Sizing.capacityFor(expectedSize));
  }

  @Override
  public void addFirst(E element) {
    map.putFirst(element, true);
  }

  @Override
  public void addLast(E element) {
    map.putLast(element, true);
  }

  @Override
  public OrderedSet<E> reversed() {
    return new Reversed();
  }

  /** Returns an independent set of the same element objects. */
  @Override
  public OrderedHashSet<E> clone() {
    OrderedHashSet<E> copy = Casts.unchecked(shallowClone());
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
    map = new OrderedHashMap<>();
    SerialForm.KEYS.read(in, map, map.table.order);
  }

  private final class Reversed extends MapSet<E> implements OrderedSet<E> {
    private final TableMap<E, Boolean> backward = new OrderedTableMap.Reversed<>(map);

    @Override
    TableMap<E, Boolean> map() {
      return backward;
    }

    @Override
    public void addFirst(E element) {
      OrderedHashSet.this.addLast(element);
    }

    @Override
    public void addLast(E element) {
      OrderedHashSet.this.addFirst(element);
    }

    @Override
    public OrderedSet<E> reversed() {
      return OrderedHashSet.this;
    }
  }
}
