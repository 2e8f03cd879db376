package shop;

import java.util.HashMap;

public class Shop {
  private static final class Prices<K, V> extends HashMap<K, V> {
    Prices(int capacity) {
      super(capacity);
    }

    @Override
    public boolean remove(Object key, Object value) {
      return keySet().remove(key);
    }
  }
}
