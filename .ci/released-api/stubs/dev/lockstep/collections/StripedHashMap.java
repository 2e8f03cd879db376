package dev.lockstep.collections;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;

public final class StripedHashMap<K, V> extends AbstractMap<K, V>
    implements ConcurrentMap<K, V>, Serializable {
  public StripedHashMap() {}

  public StripedHashMap(int capacity) {}

  public StripedHashMap(Map<? extends K, ? extends V> map) {}

  public native Set<Map.Entry<K, V>> entrySet();

  public native V putIfAbsent(K key, V value);

  public native V replace(K key, V value);

  public native boolean replace(K key, V oldValue, V newValue);

  public native boolean remove(Object key, Object value);
}
