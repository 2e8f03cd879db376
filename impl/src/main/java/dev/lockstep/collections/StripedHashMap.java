package dev.lockstep.collections;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map made of 32 tables. A write locks only the table of its key, and a read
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
  private static final int STRIPE_BITS = 5;
  private static final int STRIPES = 1 << STRIPE_BITS;

  /** 2^32 over the golden ratio. Multiplying by it lets every bit of a hash pick the stripe. */
  private static final int SCATTER = 0x9E3779B9;

  /** A stripe is made when it is first written to, so that a small map stays small. */
  final transient AtomicReferenceArray<@Nullable Stripe<K, V>> stripes =
      new AtomicReferenceArray<>(STRIPES);

  final transient LongAdder count = new LongAdder();
  private final transient Sizing sizing;
  private final transient StripedViews<K, V> views = new StripedViews<>(this);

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
    sizing = new Sizing(Sizing.capacityFor(expectedSize) / STRIPES, Sizing.DEFAULT_LOAD_FACTOR);
  }

  /** Makes a map with the entries of {@code source}. */
  public StripedHashMap(Map<? extends K, ? extends V> source) {
    this(source.size());
    putAll(source);
  }

  @Override
  public int size() {
    // The sum is not atomic, so it may see a removal without the insertion before it.
    return (int) Math.max(0, Math.min(count.sum(), Integer.MAX_VALUE));
  }

  @Override
  public @Nullable V get(Object key) {
    int hash = HashTable.hash(requireNonNull(key));
    Stripe<K, V> stripe = stripes.get(stripeOf(hash));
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
    return set(key, requireNonNull(value));
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    requireNonNull(value);
    return update(key, old -> old == null ? value : old).before();
  }

  @Override
  public @Nullable V replace(K key, V value) {
    requireNonNull(value);
    return update(key, old -> old == null ? null : value).before();
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    return swap(key, requireNonNull(expected), requireNonNull(value));
  }

  @Override
  public @Nullable V remove(Object key) {
    return set(Casts.unchecked(key), null);
  }

  @Override
  public boolean remove(Object key, @Nullable Object value) {
    return swap(Casts.unchecked(key), value, null);
  }

  @Override
  public void clear() {
    for (int i = 0; i < STRIPES; i++) {
      Stripe<K, V> stripe = stripes.get(i);
      if (stripe != null) {
        stripe.clear();
      }
    }
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function);
    // A cache mostly hits, and a hit needs no lock.
    V present = get(key);
    return present != null
        ? present
        : update(key, old -> old == null ? function.apply(key) : old).after();
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    return update(key, old -> old == null ? null : function.apply(key, old)).after();
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return update(key, old -> function.apply(key, old)).after();
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value);
    requireNonNull(function);
    return update(key, old -> old == null ? value : function.apply(old, value)).after();
  }

  @Override
  public Set<K> keySet() {
    return views.keys;
  }

  @Override
  public Collection<V> values() {
    return views.values;
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return views.entries;
  }

  private boolean swap(K key, @Nullable Object expected, @Nullable V value) {
    boolean[] matched = {false};
    update(
        key,
        old -> {
          matched[0] = old != null && old.equals(expected);
          return matched[0] ? value : old;
        });
    return matched[0];
  }

  private @Nullable V set(K key, @Nullable V value) {
    int hash = HashTable.hash(requireNonNull(key));
    return stripeFor(hash).set(key, hash, value);
  }

  private Stripe.Change<V> update(K key, UnaryOperator<@Nullable V> function) {
    int hash = HashTable.hash(requireNonNull(key));
    return stripeFor(hash).update(key, hash, function);
  }

  Stripe<K, V> stripeFor(int hash) {
    int index = stripeOf(hash);
    Stripe<K, V> stripe = stripes.get(index);
    if (stripe != null) {
      return stripe;
    }
    stripes.compareAndSet(index, null, new Stripe<>(sizing, count));
    return requireNonNull(stripes.get(index));
  }

  private static int stripeOf(int hash) {
    return (hash * SCATTER) >>> (Integer.SIZE - STRIPE_BITS);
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
