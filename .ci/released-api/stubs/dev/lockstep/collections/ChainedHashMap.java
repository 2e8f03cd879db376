package dev.lockstep.collections;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;

public class ChainedHashMap<K, V> extends AbstractMap<K, V> implements Cloneable, Serializable {
  public ChainedHashMap() {}

  public ChainedHashMap(int capacity) {}

  public ChainedHashMap(int capacity, float loadFactor) {}

  public ChainedHashMap(Map<? extends K, ? extends V> map) {}

  public static native <K, V> ChainedHashMap<K, V> withExpectedSize(int size);

  public native ChainedHashMap<K, V> clone();

  public native Set<Map.Entry<K, V>> entrySet();
}
