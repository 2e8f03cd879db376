package dev.lockstep.planted;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** Its iterator gives one entry object again and again, as maps of primitives often do. */
public final class OneEntryMap extends AbstractMap<Object, Object> {
  private final Map<Object, Object> contents = new HashMap<>();

  @Override
  public Object put(Object key, Object value) {
    return contents.put(key, value);
  }

  @Override
  public Set<Entry<Object, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return contents.size();
      }

      @Override
      public Iterator<Entry<Object, Object>> iterator() {
        Iterator<Entry<Object, Object>> entries = contents.entrySet().iterator();
        Shown shown = new Shown();
        return com.google.common.collect.Iterators.transform(entries, shown::of);
      }
    };
  }

  private static final class Shown
      extends com.google.common.collect.ForwardingMapEntry<Object, Object> {
    private Entry<Object, Object> current;

    Entry<Object, Object> of(Entry<Object, Object> next) {
      current = next;
      return this;
    }

    @Override
    protected Entry<Object, Object> delegate() {
      return current;
    }
  }
}
