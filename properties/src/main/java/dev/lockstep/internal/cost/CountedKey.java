package dev.lockstep.internal.cost;

import dev.lockstep.internal.guard.Guard;
import org.jspecify.annotations.Nullable;

/** A key that counts the calls made on it. */
record CountedKey(int id, int hash, Counter counter) implements Comparable<CountedKey> {
  static final String SOURCE =
      """
      static long calls;

      record Key(int id, int hash) implements Comparable<Key> {
        public boolean equals(Object other) { calls++; return other instanceof Key key && key.id == id; }
        public int hashCode() { calls++; return hash; }
        public int compareTo(Key other) { calls++; return Integer.compare(id, other.id); }
      }
      """;

  /** Shared by the keys of one measurement. */
  static final class Counter {
    long calls;
    boolean hashed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    count();
    return other instanceof CountedKey key && key.id == id;
  }

  @Override
  public int hashCode() {
    count();
    counter.hashed = true;
    return hash;
  }

  @Override
  public int compareTo(CountedKey other) {
    count();
    return Integer.compare(id, other.id);
  }

  private void count() {
    Guard.poll();
    counter.calls++;
  }
}
