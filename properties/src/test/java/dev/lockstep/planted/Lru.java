package dev.lockstep.planted;

import java.util.LinkedHashMap;
import java.util.Map;

/** A sound cache that drops the entry least recently used. */
public class Lru extends LinkedHashMap<Object, Object> {
  private final int most;

  public Lru(int most) {
    super(16, 0.75f, true);
    this.most = most;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
    return size() > most;
  }
}
