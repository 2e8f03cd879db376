package dev.lockstep.internal.element;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A key that equals one of another class, as an ArrayList equals a LinkedList. */
public sealed class Twin implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int id;

  public Twin(int id) {
    this.id = id;
  }

  public int id() {
    return id;
  }

  /** The equal key of the other class. */
  public Twin sibling() {
    return this instanceof Other ? new Twin(id) : new Other(id);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Twin twin && twin.id == id;
  }

  @Override
  public final int hashCode() {
    return id;
  }

  @Override
  public final String toString() {
    return "Twin[" + id + "]";
  }

  /** The other class. */
  public static final class Other extends Twin {
    private static final long serialVersionUID = 1L;

    public Other(int id) {
      super(id);
    }
  }
}
