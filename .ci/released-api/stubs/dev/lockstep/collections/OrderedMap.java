package dev.lockstep.collections;

import java.util.Map;

public interface OrderedMap<K, V> extends Map<K, V> {
  OrderedMap<K, V> reversed();

  V putFirst(K key, V value);

  V putLast(K key, V value);

  Map.Entry<K, V> firstEntry();

  Map.Entry<K, V> lastEntry();

  Map.Entry<K, V> pollFirstEntry();

  Map.Entry<K, V> pollLastEntry();

  OrderedSet<K> sequencedKeySet();

  OrderedCollection<V> sequencedValues();

  OrderedSet<Map.Entry<K, V>> sequencedEntrySet();
}
