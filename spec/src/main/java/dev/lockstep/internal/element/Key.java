package dev.lockstep.internal.element;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A key with a chosen hash code. It is not Comparable, so a bucket of them cannot be sorted. */
public record Key(int id, int hash) implements Serializable {
  @Override
  public boolean equals(@Nullable Object other) {
    KeyCallHook.run();
    return other instanceof Key key && key.id == id && key.hash == hash;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
