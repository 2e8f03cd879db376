package dev.lockstep.internal.reference;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.LinkedHashMap;
import java.util.Map;

/** The reference of a map or a set without a comparator, which may evict its eldest entry. */
public final class LinkedReference<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1L;
  private final int most;

  public LinkedReference(Profile profile) {
    super(16, 0.75f, profile.has(Trait.ACCESS_ORDER));
    this.most = profile.traits().number(Trait.EVICTS_ELDEST);
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > most;
  }
}
