package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The methods of {@link OrderedMap} on a table whose order can be walked both ways. */
abstract class OrderedTableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends TableMap<K, V> implements OrderedMap<K, V> {

  /** For deserialization, also of a subclass in another package. It then sets the table. */
  protected OrderedTableMap() {}

  OrderedTableMap(HashTable<K, V> table) {
    super(table);
  }

  @Override
  public OrderedMap<K, V> reversed() {
    return new Reversed<>(this);
  }

  @Override
  public @Nullable V putFirst(K key, V value) {
    return putBefore(isForward() ? firstSlot() : NONE, key, value);
  }

  @Override
  public @Nullable V putLast(K key, V value) {
    return putBefore(isForward() ? NONE : firstSlot(), key, value);
  }

  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return end(isForward());
  }

  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return end(!isForward());
  }

  @Override
  public @Nullable Entry<K, V> pollFirstEntry() {
    return poll(isForward());
  }

  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return poll(!isForward());
  }

  @Override
  public OrderedSet<K> sequencedKeySet() {
    return (OrderedSet<K>) keySet();
  }

  @Override
  public OrderedCollection<V> sequencedValues() {
    return (OrderedCollection<V>) values();
  }

  @Override
  public OrderedSet<Entry<K, V>> sequencedEntrySet() {
    return (OrderedSet<Entry<K, V>>) entrySet();
  }

  @Override
  final Set<K> newKeySet() {
    return new OrderedKeys();
  }

  @Override
  final Collection<V> newValues() {
    return new OrderedValues();
  }

  @Override
  final Set<Entry<K, V>> newEntrySet() {
    return new OrderedEntries();
  }

  @Override
  final <E extends @Nullable Object> Spliterator<E> spliterator(
      Collection<E> view, IntFunction<E> element, int traits) {
    return Spliterators.spliterator(view, traits | Spliterator.ORDERED);
  }

  final @Nullable V putBefore(int successor, K key, V value) {
    int hash = HashTable.hash(key);
    int slot = table.find(key, hash);
    if (slot != NONE) {
      table.moveBefore(slot, successor);
      return table.setValue(slot, value);
    }
    table.insert(key, hash, value, successor);
    afterInsert();
    return null;
  }

  /** The first slot of the table, whichever way this map runs. */
  final int firstSlot() {
    return table.order.step(NONE, true);
  }

  final Entry<K, V> snapshot(int slot) {
    return new SimpleImmutableEntry<>(table.keyAt(slot), table.valueAt(slot));
  }

  private @Nullable Entry<K, V> end(boolean first) {
    return table.size == 0 ? null : snapshot(table.order.step(NONE, first));
  }

  private @Nullable Entry<K, V> poll(boolean first) {
    Entry<K, V> entry = end(first);
    removeIfFound(table.order.step(NONE, first));
    return entry;
  }

  private final class OrderedKeys extends Views.Keys<K> implements OrderedSet<K> {
    OrderedKeys() {
      super(OrderedTableMap.this);
    }

    @Override
    public OrderedSet<K> reversed() {
      return OrderedTableMap.this.reversed().sequencedKeySet();
    }
  }

  private final class OrderedValues extends Views.Values<V> implements OrderedCollection<V> {
    OrderedValues() {
      super(OrderedTableMap.this);
    }

    @Override
    public OrderedCollection<V> reversed() {
      return OrderedTableMap.this.reversed().sequencedValues();
    }
  }

  private final class OrderedEntries extends Views.Entries<K, V>
      implements OrderedSet<Entry<K, V>> {
    OrderedEntries() {
      super(OrderedTableMap.this);
    }

    @Override
    public OrderedSet<Entry<K, V>> reversed() {
      return OrderedTableMap.this.reversed().sequencedEntrySet();
    }
  }

  /** The same table read backward. Reordering and eviction stay with the map that owns it. */
  static final class Reversed<K extends @Nullable Object, V extends @Nullable Object>
      extends OrderedTableMap<K, V> {
    private final OrderedTableMap<K, V> owner;

    Reversed(OrderedTableMap<K, V> owner) {
      super(owner.table);
      this.owner = owner;
    }

    @Override
    public OrderedMap<K, V> reversed() {
      return owner;
    }

    @Override
    boolean isForward() {
      return false;
    }

    @Override
    void afterAccess(int slot) {
      owner.afterAccess(slot);
    }

    @Override
    void afterInsert() {
      owner.afterInsert();
    }
  }
}
