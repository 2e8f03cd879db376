package dev.lockstep.internal.element;

import org.jspecify.annotations.Nullable;

/** A key that counts the calls made on it. */
public class CountedKey {
  /** Shared by the keys of one measurement. */
  public static final class Counter {
    public long calls;
    public boolean hashed;
  }

  /** One that a tree can sort. */
  public static final class Sortable extends CountedKey implements Comparable<Sortable> {
    public Sortable(int id, int hash, Counter counter) {
      super(id, hash, counter);
    }

    @Override
    public int compareTo(Sortable other) {
      count();
      return Integer.compare(id, other.id);
    }
  }

  final int id;
  private final int hash;
  private final Counter counter;

  public CountedKey(int id, int hash, Counter counter) {
    this.id = id;
    this.hash = hash;
    this.counter = counter;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    count();
    return other instanceof CountedKey key && key.id == id;
  }

  @Override
  public final int hashCode() {
    count();
    counter.hashed = true;
    return hash;
  }

  @Override
  public final String toString() {
    return "Key[id=" + id + ", hash=" + hash + "]";
  }

  final void count() {
    KeyCallHook.run();
    counter.calls++;
  }
}
