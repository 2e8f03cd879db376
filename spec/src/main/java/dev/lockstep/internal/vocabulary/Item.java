package dev.lockstep.internal.vocabulary;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The raw material of an argument. A collection uses the key as its element. */
public record Item(@Nullable Object key, @Nullable Object value) {
  /** A record's own methods are slow in a quickly compiled JVM. */
  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(key) + Objects.hashCode(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item
        && Objects.equals(key, item.key)
        && Objects.equals(value, item.value);
  }
}
