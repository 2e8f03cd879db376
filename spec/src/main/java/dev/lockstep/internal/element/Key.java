package dev.lockstep.internal.element;

import java.io.Serializable;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A key with a chosen hash code. It is not Comparable, so a bucket of them cannot be sorted.
 *
 * <p>A {@code HashMap} sorts such a bucket by identity hash code instead, which decides its order
 * of iteration, and so what a program removes through an iterator. For one seed to give one result,
 * a subject gets each key as a {@link #copy}, whose identity hash code lies in a range that follows
 * from the key. The {@code Key} of a reproducer picks the same ranges.
 */
public final class Key implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keys of one hash code keep their order if their ids differ modulo this number. */
  static final int ORDERED_IDS = IdentityRanges.COUNT;

  /** It is odd, so ids stay apart, and large, so a tree is not always filled from one end. */
  private static final int STRIDE = 37;

  private static final IdentityRanges<Key> BLANKS = new IdentityRanges<>(() -> new Key(0, 0));

  // A copy is picked first and filled in afterwards. They never change once it is handed out.
  private int id;
  private int hash;

  public Key(int id, int hash) {
    this.id = id;
    this.hash = hash;
  }

  public int id() {
    return id;
  }

  public int hash() {
    return hash;
  }

  /** Whether it is one of the numbered keys, which all have different hash codes. */
  boolean isPlain() {
    return id == hash;
  }

  /** A new, equal key. Its identity hash code ranks it among those that it may collide with. */
  Key copy() {
    if (isPlain()) {
      return new Key(id, hash);
    }
    Key copy = BLANKS.take(Math.floorMod(STRIDE * id + hash, IdentityRanges.COUNT));
    copy.id = id;
    copy.hash = hash;
    VarHandle.storeStoreFence();
    return copy;
  }

  private Object readResolve() {
    return copy();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    KeyCallHook.run();
    return other instanceof Key key && key.id == id && key.hash == hash;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "Key[id=" + id + ", hash=" + hash + "]";
  }
}
