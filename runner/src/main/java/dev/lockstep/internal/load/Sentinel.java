package dev.lockstep.internal.load;

import org.jspecify.annotations.Nullable;

/**
 * Stands in for a {@code new Object()} that a subject's class keeps as a constant, such as its mask
 * for a null key. A plain object has another hash code in each JVM, so the table's layout, the
 * branches that guide the search, and in the end the findings would differ for one seed.
 */
public final class Sentinel {
  private final int hash;

  public Sentinel(int hash) {
    this.hash = hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** A sentinel that leaks out must read as it would in the reproducer. */
  @Override
  public String toString() {
    return Object.class.getName() + "@" + Integer.toHexString(hash);
  }
}
