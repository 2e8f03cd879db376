package dev.lockstep.gate;

import dev.lockstep.collections.OrderedHashMap;
import java.util.Map;

/** A bounded map, as a user would write it. */
final class Cache<K, V> extends OrderedHashMap<K, V> {
  private static final long serialVersionUID = 1L;

  private final int limit;

  Cache(int limit, boolean accessOrder) {
    super(16, 0.75f, accessOrder);
    this.limit = limit;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > limit;
  }
}
