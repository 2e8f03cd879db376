package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live keys, values and entries of a map. */
final class Views {
  private Views() {}

  /** A set with one element for each slot of a map. */
  abstract static class SlotSet<E extends @Nullable Object> extends AbstractSet<E> {
    abstract TableMap<?, ?> map();

    abstract E elementAt(int slot);

    abstract int slotOf(@Nullable Object element);

    @Override
    public int size() {
      return map().table.size;
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return slotOf(element) != NONE;
    }

    @Override
    public boolean remove(@Nullable Object element) {
      return map().removeIfFound(slotOf(element));
    }

    @Override
    public void clear() {
      map().table.clear();
    }

    @Override
    public Spliterator<E> spliterator() {
      return map().spliterator(this, this::elementAt, Spliterator.DISTINCT);
    }

    @Override
    public void forEach(Consumer<? super E> action) {
      Objects.requireNonNull(action);
      map().forEachSlot(slot -> action.accept(elementAt(slot)));
    }
  }

  abstract static class KeySet<K extends @Nullable Object> extends SlotSet<K> {
    @Override
    abstract TableMap<K, ?> map();

    @Override
    public Iterator<K> iterator() {
      return new SlotIterator.OverKeys<>(map());
    }

    @Override
    final K elementAt(int slot) {
      return map().table.keyAt(slot);
    }

    @Override
    final int slotOf(@Nullable Object key) {
      return map().table.find(key);
    }
  }

  static class Keys<K extends @Nullable Object> extends KeySet<K> {
    private final TableMap<K, ?> map;

    Keys(TableMap<K, ?> map) {
      this.map = map;
    }

    @Override
    final TableMap<K, ?> map() {
      return map;
    }
  }

  static class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotSet<Map.Entry<K, V>> {
    private final TableMap<K, V> map;

    Entries(TableMap<K, V> map) {
      this.map = map;
    }

    @Override
    final TableMap<K, V> map() {
      return map;
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return new SlotIterator.OverEntries<>(map);
    }

    @Override
    final Map.Entry<K, V> elementAt(int slot) {
      return new LiveEntry<>(map.table, slot);
    }

    @Override
    final int slotOf(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          ? map.findMapping(entry.getKey(), entry.getValue())
          : NONE;
    }
  }

  static class Values<V extends @Nullable Object> extends AbstractCollection<V> {
    private final TableMap<?, V> map;

    Values(TableMap<?, V> map) {
      this.map = map;
    }

    @Override
    public int size() {
      return map.table.size;
    }

    @Override
    public void clear() {
      map.table.clear();
    }

    @Override
    public Iterator<V> iterator() {
      return new SlotIterator.OverValues<>(map);
    }

    @Override
    public Spliterator<V> spliterator() {
      return map.spliterator(this, map.table::valueAt, 0);
    }

    @Override
    public void forEach(Consumer<? super V> action) {
      Objects.requireNonNull(action);
      map.forEachSlot(slot -> action.accept(map.table.valueAt(slot)));
    }
  }
}
