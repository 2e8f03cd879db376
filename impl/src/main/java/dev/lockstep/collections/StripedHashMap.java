package dev.lockstep.collections;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map made of up to 32 tables. A write locks only the table of its key, and a read
 * ordinarily locks nothing. Null keys and values are refused.
 *
 * <p>Every operation on one key is atomic, {@code compute} and {@code merge} included. Their
 * function runs at most once, under the lock of that table, so it should be short. It may read the
 * map but must not write to it: two that do can deadlock, and one that adds or removes a key in the
 * same table causes an {@link IllegalStateException}.
 *
 * <p>The bulk operations and the iterators visit one table at a time, and {@code size} may miss
 * writes that overlap it. An iterator never throws {@link
 * java.util.ConcurrentModificationException}, returns once each key that was present throughout,
 * and may or may not show later changes.
 *
 * <p>It is serialized as a copy, so a key or value that refers back to the map cannot be restored.
 */
public final class StripedHashMap<K, V> extends AbstractMap<K, V>
    implements ConcurrentMap<K, V>, Serializable {
  private static final long serialVersionUID = 1L;
  final transient Stripes<K, V> stripes;

  /** Made at its first use. Threads may race to that, as its fields are final. */
  private transient @Nullable StripedViews<K, V> views;

  /** Makes an empty map. */
  public StripedHashMap() {
    this(0);
  }

  /**
   * Makes an empty map with room for about this many entries.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public StripedHashMap(int expectedSize) {
    stripes = new Stripes<>(expectedSize);
  }

  /** Makes a map with the entries of {@code source}. */
  public StripedHashMap(Map<? extends K, ? extends V> source) {
    this(source.size());
    putAll(source);
  }

  @Override
  public int size() {
    return stripes.size();
  }

  @Override
  public @Nullable V get(Object key) {
    int hash = HashTable.hash(requireNonNull(key));
    Stripe<K, V> stripe = stripes.find(hash);
    return stripe == null ? null : stripe.get(key, hash);
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public boolean containsValue(Object value) {
    return super.containsValue(requireNonNull(value));
  }

  @Override
  public @Nullable V put(K key, V value) {
    return setIf(key, old -> true, requireNonNull(value));
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return setIf(key, Objects::isNull, requireNonNull(value));
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return setIf(key, Objects::nonNull, requireNonNull(value));
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    return swap(key, requireNonNull(expected), requireNonNull(value));
  }

  @Override
  public @Nullable V remove(Object key) {
    return setIf(Casts.unchecked(key), old -> true, null);
  }

  @Override
  public boolean remove(Object key, @Nullable Object value) {
    return swap(Casts.unchecked(key), value, null);
  }

  @Override
  public void clear() {
    stripes.clear();
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function);
    // A cache mostly hits, and a hit needs no lock.
    V present = get(key);
    return present != null ? present : remap(key, old -> old == null ? function.apply(key) : old);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    return remap(key, old -> old == null ? null : function.apply(key, old));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return remap(key, old -> function.apply(key, old));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value);
    requireNonNull(function);
    return remap(key, old -> old == null ? value : function.apply(old, value));
  }

  @Override
  public Set<K> keySet() {
    return views().keys;
  }

  @Override
  public Collection<V> values() {
    return views().values;
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return views().entries;
  }

  private StripedViews<K, V> views() {
    StripedViews<K, V> known = views;
    if (known == null) {
      known = new StripedViews<>(this);
      views = known;
    }
    return known;
  }

  private boolean swap(K key, @Nullable Object expected, @Nullable V value) {
    // The last answer is the one that was acted on.
    boolean[] matched = {false};
    setIf(key, old -> matched[0] = old != null && old.equals(expected), value);
    return matched[0];
  }

  /** Sets a value, or removes the key for null, if the old value passes. Returns that one. */
  private @Nullable V setIf(K key, Predicate<@Nullable V> test, @Nullable V value) {
    int hash = HashTable.hash(requireNonNull(key));
    Stripe<K, V> stripe = stripes.find(hash);
    Object before = stripe == null ? Stripe.UNSETTLED : stripe.trySet(key, hash, test, value);
    return before != Stripe.UNSETTLED
        ? Casts.unchecked(before)
        : update(key, hash, old -> test.test(old) ? value : old).before();
  }

  private @Nullable V remap(K key, UnaryOperator<@Nullable V> function) {
    return update(key, HashTable.hash(requireNonNull(key)), function).after();
  }

  private Stripe.Change<V> update(K key, int hash, UnaryOperator<@Nullable V> function) {
    return stripes.spread().stripeFor(hash).update(key, hash, function);
  }

  private Object writeReplace() {
    return new Snapshot<>(new ChainedHashMap<>(this));
  }

  private void readObject(ObjectInputStream in) throws IOException {
    throw new InvalidObjectException("A StripedHashMap is written as a snapshot");
  }

  /** Stands in for the map in a stream, so that the map's own fields can be final. */
  record Snapshot<K, V>(ChainedHashMap<K, V> entries) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      if (entries == null || entries.containsKey(null) || entries.containsValue(null)) {
        throw new InvalidObjectException("A StripedHashMap holds no null");
      }
      return new StripedHashMap<>(entries);
    }
  }
}
