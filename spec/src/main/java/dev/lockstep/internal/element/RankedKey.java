package dev.lockstep.internal.element;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A Comparable key with a chosen hash code. */
public record RankedKey(int id, int hash) implements Comparable<RankedKey>, Serializable {
  @Override
  public boolean equals(@Nullable Object other) {
    KeyCallHook.run();
    return other instanceof RankedKey key && key.id == id && key.hash == hash;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public int compareTo(RankedKey other) {
    KeyCallHook.run();
    return id == other.id ? Integer.compare(hash, other.hash) : Integer.compare(id, other.id);
  }
}
