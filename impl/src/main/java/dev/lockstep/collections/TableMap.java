package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Map} on a table. Each hashes its key and looks it up once. */
abstract class TableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  /** Replaced only while a clone or a deserialized map is being made. */
  HashTable<K, V> table;

  private @Nullable Set<K> keys;
  private @Nullable Collection<V> values;
  private @Nullable Set<Entry<K, V>> entries;

  /** For deserialization, also of a subclass in another package. It then sets the table. */
  @SuppressWarnings("NullAway.Init")
  protected TableMap() {}

  TableMap(HashTable<K, V> table) {
    this.table = table;
  }

  /** Called when a present key has been read or written. */
  void afterAccess(int slot) {}

  /** Called when a new key has come in. */
  void afterInsert() {}

  /** Whether traversal follows the table's order, and not its reverse. */
  boolean isForward() {
    return true;
  }

  Set<K> newKeySet() {
    return new Views.Keys<>(this);
  }

  Collection<V> newValues() {
    return new Views.Values<>(this);
  }

  Set<Entry<K, V>> newEntrySet() {
    return new Views.Entries<>(this);
  }

  @Override
  public int size() {
    return table.size;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table.find(key) != NONE;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return access(table.find(key), null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return access(table.find(key), fallback);
  }

  @Override
  public @Nullable V put(K key, V value) {
    int hash = HashTable.hash(key);
    return store(table.find(key, hash), key, hash, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    table.reserve(source.size());
    for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
      // Not through put: a subclass that overrides both would see each entry twice.
      K key = entry.getKey();
      int hash = HashTable.hash(key);
      store(table.find(key, hash), key, hash, entry.getValue());
    }
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    int hash = HashTable.hash(key);
    int slot = table.find(key, hash);
    return table.valueOrNull(slot) == null ? store(slot, key, hash, value) : access(slot, null);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    int slot = table.find(key);
    return slot == NONE ? null : overwrite(slot, value);
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    int slot = findMapping(key, expected);
    if (slot == NONE) {
      return false;
    }
    overwrite(slot, value);
    return true;
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    int slot = table.unindexKey(key);
    if (slot == NONE) {
      return null;
    }
    V old = table.valueAt(slot);
    table.vacate(slot, NONE);
    return old;
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return removeIfFound(findMapping(key, value));
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    Objects.requireNonNull(function);
    int hash = HashTable.hash(key);
    int slot = table.find(key, hash);
    if (table.valueOrNull(slot) != null) {
      return access(slot, null);
    }
    int modCount = table.modCount;
    V value = function.apply(key);
    table.requireModCount(modCount);
    if (value != null) {
      store(slot, key, hash, value);
    }
    return value;
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    Objects.requireNonNull(function);
    int hash = HashTable.hash(key);
    int slot = table.find(key, hash);
    return table.valueOrNull(slot) == null ? null : remap(slot, key, hash, function);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    int hash = HashTable.hash(key);
    return remap(table.find(key, hash), key, hash, function);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    Objects.requireNonNull(value);
    Objects.requireNonNull(function);
    int hash = HashTable.hash(key);
    return remap(
        table.find(key, hash),
        key,
        hash,
        (unused, old) -> old == null ? value : function.apply(old, value));
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    forEachSlot(slot -> action.accept(table.keyAt(slot), table.valueAt(slot)));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    forEachSlot(
        slot -> {
          // Through an entry, since the function may free the slot.
          var entry = new LiveEntry<>(table, slot);
          entry.setValue(function.apply(entry.getKey(), entry.getValue()));
        });
  }

  @Override
  public Set<K> keySet() {
    if (keys == null) {
      keys = newKeySet();
    }
    return keys;
  }

  @Override
  public Collection<V> values() {
    if (values == null) {
      values = newValues();
    }
    return values;
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    if (entries == null) {
      entries = newEntrySet();
    }
    return entries;
  }

  /** The body of {@code clone}, for the subclasses that are Cloneable. */
  final TableMap<K, V> cloneMap() {
    try {
      TableMap<K, V> copy = Casts.unchecked(super.clone());
      copy.table = table.copy();
      copy.keys = null;
      copy.values = null;
      copy.entries = null;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Fills a map under construction, whose subclass is not yet ready for any hook. */
  final void copyFrom(Map<? extends K, ? extends V> source) {
    table.reserve(source.size());
    for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
      table.load(entry.getKey(), entry.getValue());
    }
  }

  final int findMapping(@Nullable Object key, @Nullable Object value) {
    int slot = table.find(key);
    return Objects.equals(table.valueOrNull(slot), value) ? slot : NONE;
  }

  final boolean removeIfFound(int slot) {
    if (slot == NONE) {
      return false;
    }
    table.remove(slot);
    return true;
  }

  /** Binds at its first use, and fails fast. {@code element} gives what a slot is in the view. */
  <E extends @Nullable Object> Spliterator<E> spliterator(
      Collection<E> view, IntFunction<E> element, int traits) {
    return new SlotSpliterator<>(table, element, traits);
  }

  final void forEachSlot(IntConsumer action) {
    int modCount = table.modCount;
    for (int slot = NONE; (slot = table.step(slot, isForward())) != NONE; ) {
      action.accept(slot);
      table.requireModCount(modCount);
    }
  }

  private @Nullable V access(int slot, @Nullable V fallback) {
    if (slot == NONE) {
      return fallback;
    }
    afterAccess(slot);
    return table.valueAt(slot);
  }

  private V overwrite(int slot, V value) {
    afterAccess(slot);
    return table.setValue(slot, value);
  }

  private @Nullable V store(int slot, K key, int hash, V value) {
    if (slot != NONE) {
      return overwrite(slot, value);
    }
    table.insert(key, hash, value, NONE);
    afterInsert();
    return null;
  }

  private @Nullable V remap(
      int slot, K key, int hash, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    int modCount = table.modCount;
    V value = function.apply(key, table.valueOrNull(slot));
    table.requireModCount(modCount);
    if (value == null) {
      removeIfFound(slot);
    } else {
      store(slot, key, hash, value);
    }
    return value;
  }
}
