package dev.lockstep.collections;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;

public class OrderedHashMap<K, V> extends AbstractMap<K, V>
    implements OrderedMap<K, V>, Cloneable, Serializable {
  public OrderedHashMap() {}

  public OrderedHashMap(int capacity) {}

  public OrderedHashMap(int capacity, float loadFactor) {}

  public OrderedHashMap(int capacity, float loadFactor, boolean accessOrder) {}

  public OrderedHashMap(Map<? extends K, ? extends V> map) {}

  public static native <K, V> OrderedHashMap<K, V> withExpectedSize(int size);

  public native OrderedHashMap<K, V> clone();

  public native Set<Map.Entry<K, V>> entrySet();

  public native OrderedMap<K, V> reversed();

  public native V putFirst(K key, V value);

  public native V putLast(K key, V value);

  public native Map.Entry<K, V> firstEntry();

  public native Map.Entry<K, V> lastEntry();

  public native Map.Entry<K, V> pollFirstEntry();

  public native Map.Entry<K, V> pollLastEntry();

  public native OrderedSet<K> sequencedKeySet();

  public native OrderedCollection<V> sequencedValues();

  public native OrderedSet<Map.Entry<K, V>> sequencedEntrySet();

  protected native boolean removeEldestEntry(Map.Entry<K, V> eldest);
}
