package stock;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

public class Stock<K, V> extends ConcurrentHashMap<K, V> {
  /** Another thread can come between the two calls, and has time to. */
  @Override
  public V putIfAbsent(K key, V value) {
    V old = get(key);
    LockSupport.parkNanos(200_000);
    if (old == null) {
      put(key, value);
    }
    return old;
  }
}
