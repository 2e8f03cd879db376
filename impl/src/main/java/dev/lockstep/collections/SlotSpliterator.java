package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Traverses a table whose order is that of its slot numbers, so that a split halves a range and
 * copies nothing. It binds at its first use, and fails fast.
 */
final class SlotSpliterator<E extends @Nullable Object> implements Spliterator<E> {
  private final HashTable<?, ?> table;
  private final IntFunction<E> element;
  private int traits;
  private boolean bound;
  private int expectedModCount;
  private int remaining;

  /** What is left lies after the first of these slots, and up to the second. */
  private int passed;

  private int last;

  SlotSpliterator(HashTable<?, ?> table, IntFunction<E> element, int traits) {
    this.table = table;
    this.element = element;
    this.traits = traits | SIZED;
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    bind();
    table.requireModCount(expectedModCount);
    int slot = table.order.step(passed, true);
    if (slot == NONE || slot > last) {
      return false;
    }
    passed = slot;
    remaining--;
    action.accept(element.apply(slot));
    table.requireModCount(expectedModCount);
    return true;
  }

  @Override
  public @Nullable Spliterator<E> trySplit() {
    bind();
    int middle = (passed + last) >>> 1;
    if (middle == passed) {
      return null;
    }
    // Free slots may lie in either half, so the sizes are guesses from here on.
    var prefix = new SlotSpliterator<>(table, element, traits);
    traits &= ~SIZED;
    remaining /= 2;
    prefix.traits = traits;
    prefix.remaining = remaining;
    prefix.bound = true;
    prefix.expectedModCount = expectedModCount;
    prefix.passed = passed;
    prefix.last = middle;
    passed = middle;
    return prefix;
  }

  @Override
  public long estimateSize() {
    bind();
    return Math.max(remaining, 0);
  }

  @Override
  public int characteristics() {
    return traits;
  }

  private void bind() {
    if (!bound) {
      bound = true;
      expectedModCount = table.modCount;
      remaining = table.size;
      last = table.used;
    }
  }
}
