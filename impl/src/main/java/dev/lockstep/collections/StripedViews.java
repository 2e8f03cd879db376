package dev.lockstep.collections;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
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

  /** Copies one stripe at a time, so it holds no lock between calls and sees no key twice. */
  private final class Walk<E> implements Iterator<E> {
    private final Function<Map.Entry<K, V>, E> element;
    private int nextStripe;
    private Iterator<Map.Entry<K, V>> batch = Collections.emptyIterator();
    private @Nullable K removable;

    Walk(Function<Map.Entry<K, V>, E> element) {
      this.element = element;
    }

    @Override
    public boolean hasNext() {
      return currentBatch().hasNext();
    }

    @Override
    public E next() {
      Map.Entry<K, V> entry = currentBatch().next();
      removable = entry.getKey();
      return element.apply(entry);
    }

    @Override
    public void remove() {
      if (removable == null) {
        throw new IllegalStateException("There is no element to remove");
      }
      map.remove(removable);
      removable = null;
    }

    private Iterator<Map.Entry<K, V>> currentBatch() {
      while (!batch.hasNext() && nextStripe < map.stripes.length) {
        batch = map.stripes[nextStripe++].snapshot().iterator();
      }
      return batch;
    }
  }

  private final class WriteThroughEntry extends AbstractMap.SimpleEntry<K, V> {
    private static final long serialVersionUID = 1L;

    WriteThroughEntry(Map.Entry<K, V> entry) {
      super(entry);
    }

    @Override
    public V setValue(V value) {
      map.put(getKey(), value);
      return super.setValue(value);
    }
  }

  private abstract class SetView<E> extends AbstractSet<E> {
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
      return Spliterators.spliterator(this, TRAITS | Spliterator.DISTINCT);
    }
  }

  private final class Keys extends SetView<K> {
    @Override
    public Iterator<K> iterator() {
      return new Walk<>(Map.Entry::getKey);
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
    public Iterator<Map.Entry<K, V>> iterator() {
      return new Walk<>(WriteThroughEntry::new);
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
      return new Walk<>(Map.Entry::getValue);
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, TRAITS);
    }

    @Override
    public boolean removeIf(Predicate<? super V> filter) {
      Objects.requireNonNull(filter);
      return removeMappings(entry -> filter.test(entry.getValue()));
    }
  }
}
