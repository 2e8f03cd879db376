package dev.lockstep.collections;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The weakly consistent views of a {@link StripedHashMap}. */
final class StripedViews<K, V> {
  private static final int TRAITS = Spliterator.CONCURRENT | Spliterator.NONNULL;

  final Set<K> keys = new Keys();
  final Collection<V> values = new Values();
  final Set<Map.Entry<K, V>> entries = new Entries();

  private final StripedHashMap<K, V> map;

  StripedViews(StripedHashMap<K, V> map) {
    this.map = map;
  }

  /** Spares an entry whose value another thread replaces after the filter has seen it. */
  private boolean removeMappings(Predicate<? super Map.Entry<K, V>> filter) {
    boolean changed = false;
    for (Map.Entry<K, V> entry : entries) {
      changed |= filter.test(entry) && map.remove(entry.getKey(), entry.getValue());
    }
    return changed;
  }

  private final class Walk<E> implements Iterator<E> {
    private final StripeCursor<K, V> cursor = map.stripes.cursor();
    private final BiFunction<K, V, E> element;
    private @Nullable K removable;

    Walk(BiFunction<K, V, E> element) {
      this.element = element;
    }

    @Override
    public boolean hasNext() {
      return cursor.hasNext();
    }

    @Override
    public E next() {
      return cursor.next(
          (key, value) -> {
            removable = key;
            return element.apply(key, value);
          });
    }

    @Override
    public void remove() {
      if (removable == null) {
        throw new IllegalStateException("There is no element to remove");
      }
      map.remove(removable);
      removable = null;
    }
  }

  /**
   * Splits between stripes. Each part gives the whole size as its estimate, so all are split off.
   */
  private final class Share<E> extends Spliterators.AbstractSpliterator<E> {
    private final BiFunction<K, V, E> element;

    /** Null until the first use. */
    private @Nullable StripeCursor<K, V> cursor;

    Share(@Nullable StripeCursor<K, V> cursor, BiFunction<K, V, E> element, int traits) {
      super(map.size(), traits);
      this.cursor = cursor;
      this.element = element;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
      Objects.requireNonNull(action);
      if (!cursor().hasNext()) {
        return false;
      }
      action.accept(cursor().next(element));
      return true;
    }

    @Override
    public @Nullable Spliterator<E> trySplit() {
      // A sole stripe would leave all the work to one thread.
      map.stripes.spread();
      StripeCursor<K, V> later = cursor().split();
      return later == null ? null : new Share<>(later, element, characteristics());
    }

    private StripeCursor<K, V> cursor() {
      if (cursor == null) {
        cursor = map.stripes.cursor();
      }
      return cursor;
    }
  }

  private final class WriteThroughEntry extends AbstractMap.SimpleEntry<K, V> {
    private static final long serialVersionUID = 1L;

    WriteThroughEntry(K key, V value) {
      super(key, value);
    }

    @Override
    public V setValue(V value) {
      map.put(getKey(), value);
      return super.setValue(value);
    }
  }

  private abstract class SetView<E> extends AbstractSet<E> {
    abstract E element(K key, V value);

    @Override
    public Iterator<E> iterator() {
      return new Walk<>(this::element);
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public void clear() {
      map.clear();
    }

    @Override
    public Spliterator<E> spliterator() {
      return new Share<>(null, this::element, TRAITS | Spliterator.DISTINCT);
    }
  }

  private final class Keys extends SetView<K> {
    @Override
    K element(K key, V value) {
      return key;
    }

    @Override
    public boolean contains(Object key) {
      return map.containsKey(key);
    }

    @Override
    public boolean remove(Object key) {
      return map.remove(key) != null;
    }
  }

  private final class Entries extends SetView<Map.Entry<K, V>> {
    @Override
    Map.Entry<K, V> element(K key, V value) {
      return new WriteThroughEntry(key, value);
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          && entry.getKey() != null
          && entry.getValue() != null
          && entry.getValue().equals(map.get(entry.getKey()));
    }

    @Override
    public boolean remove(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          && entry.getKey() != null
          && map.remove(entry.getKey(), entry.getValue());
    }

    @Override
    public boolean removeIf(Predicate<? super Map.Entry<K, V>> filter) {
      return removeMappings(Objects.requireNonNull(filter));
    }
  }

  private final class Values extends AbstractCollection<V> {
    @Override
    public int size() {
      return map.size();
    }

    @Override
    public void clear() {
      map.clear();
    }

    @Override
    public Iterator<V> iterator() {
      return new Walk<>((key, value) -> value);
    }

    @Override
    public Spliterator<V> spliterator() {
      return new Share<>(null, (key, value) -> value, TRAITS);
    }

    @Override
    public boolean removeIf(Predicate<? super V> filter) {
      Objects.requireNonNull(filter);
      return removeMappings(entry -> filter.test(entry.getValue()));
    }
  }
}
