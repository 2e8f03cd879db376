package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A fail-fast walk along a table's order, in either direction. */
abstract class SlotIterator<E extends @Nullable Object> implements Iterator<E> {
  private final HashTable<?, ?> table;
  private final boolean forward;
  private int expectedModCount;

  /** The slot that {@code next} will return. */
  int upcoming;

  /** The slot that {@code remove} would remove. */
  int current;

  SlotIterator(HashTable<?, ?> table, boolean forward) {
    this.table = table;
    this.forward = forward;
    this.expectedModCount = table.modCount;
    this.upcoming = table.order.step(NONE, forward);
  }

  abstract E elementAt(int slot);

  @Override
  public final boolean hasNext() {
    return upcoming != NONE;
  }

  @Override
  public final E next() {
    E next = visit(upcoming);
    upcoming = table.order.step(upcoming, forward);
    return next;
  }

  @Override
  public final void remove() {
    if (current == NONE) {
      throw new IllegalStateException("There is no element to remove");
    }
    requireUnchanged();
    // They are the same slot after a step backward.
    if (upcoming == current) {
      upcoming = table.order.step(upcoming, forward);
    }
    table.remove(current);
    current = NONE;
    expectedModCount = table.modCount;
  }

  final E visit(int slot) {
    requireUnchanged();
    if (slot == NONE) {
      throw new NoSuchElementException();
    }
    current = slot;
    return elementAt(slot);
  }

  final void requireUnchanged() {
    table.requireModCount(expectedModCount);
  }
}
