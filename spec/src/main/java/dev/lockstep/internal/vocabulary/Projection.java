package dev.lockstep.internal.vocabulary;

import java.util.AbstractMap.SimpleEntry;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the elements of a handle are. A plain collection shows keys. */
public enum Projection {
  KEYS,
  VALUES,
  ENTRIES;

  public @Nullable Object of(@Nullable Object key, @Nullable Object value) {
    return switch (this) {
      case KEYS -> key;
      case VALUES -> value;
      case ENTRIES ->
          key == null || value == null ? new SimpleEntry<>(key, value) : Map.entry(key, value);
    };
  }
}
