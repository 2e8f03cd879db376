package dev.lockstep.collections;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;

public class IndexedHashMap<K, V> extends AbstractMap<K, V>
    implements OrderedMap<K, V>, Cloneable, Serializable {
  public IndexedHashMap() {}

  public IndexedHashMap(int capacity) {}

  public IndexedHashMap(int capacity, float loadFactor) {}

  public IndexedHashMap(Map<? extends K, ? extends V> map) {}

  public static native <K, V> IndexedHashMap<K, V> withExpectedSize(int size);

  public native IndexedHashMap<K, V> clone();

  public native Set<Map.Entry<K, V>> entrySet();

  public native V putAt(int index, K key, V value);

  public native int indexOf(Object key);

  public native Map.Entry<K, V> entryAt(int index);

  public native Map.Entry<K, V> removeAt(int index);

  public native ListIterator<Map.Entry<K, V>> entryIterator(int index);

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
}
