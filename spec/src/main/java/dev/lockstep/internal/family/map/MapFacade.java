package dev.lockstep.internal.family.map;

import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.set.SetFacade;
import java.util.AbstractMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The basic calls as a Map. */
final class MapFacade extends AbstractMap<@Nullable Object, @Nullable Object> implements Facade {
  private final Basics basics;

  MapFacade(Basics basics) {
    this.basics = basics;
  }

  @Override
  public Basics basics() {
    return basics;
  }

  @Override
  public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
    basics.insert(key, value);
    return null;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return basics.remove(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return basics.get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return basics.contains(key);
  }

  @Override
  public int size() {
    return basics.size();
  }

  @Override
  public Set<@Nullable Object> keySet() {
    return new SetFacade(basics);
  }

  @Override
  public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
    Set<Map.Entry<@Nullable Object, @Nullable Object>> entries = new LinkedHashSet<>();
    basics.keys().forEach(key -> entries.add(new SimpleImmutableEntry<>(key, basics.get(key))));
    return entries;
  }
}
