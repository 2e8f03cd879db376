package dev.lockstep.internal.cost;

import dev.lockstep.internal.guard.Guard;
import org.jspecify.annotations.Nullable;

/** A key that counts the calls made on it. */
class CountedKey {
  private static final String SOURCE =
      """
      static long calls;

      record Key(int id, int hash)%s {
        public boolean equals(Object other) { calls++; return other instanceof Key key && key.id == id; }
        public int hashCode() { calls++; return hash; }
      %s}
      """;

  private static final String COMPARE_TO =
      "  public int compareTo(Key other) { calls++; return Integer.compare(id, other.id); }\n";

  /** Shared by the keys of one measurement. */
  static final class Counter {
    long calls;
    boolean hashed;
  }

  /** One that a tree can sort. */
  static final class Sortable extends CountedKey implements Comparable<Sortable> {
    Sortable(int id, int hash, Counter counter) {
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

  CountedKey(int id, int hash, Counter counter) {
    this.id = id;
    this.hash = hash;
    this.counter = counter;
  }

  static String source(boolean sortable) {
    return sortable
        ? SOURCE.formatted(" implements Comparable<Key>", COMPARE_TO)
        : SOURCE.formatted("", "");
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
    Guard.poll();
    counter.calls++;
  }
}
