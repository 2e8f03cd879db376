package dev.lockstep.collections;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A collection with a first and a last element. On Java 21 and newer it is a {@code
 * SequencedCollection}. Reading or removing an end of an empty one throws {@link
 * java.util.NoSuchElementException}.
 */
// The platform interface declares these methods only on Java 21.
@SuppressWarnings("MissingOverride")
public interface OrderedCollection<E extends @Nullable Object> extends PlatformCollection<E> {
  /** Returns a live view that runs from last to first. */
  OrderedCollection<E> reversed();

  /** Makes {@code element} the first. The views of a map refuse this. */
  default void addFirst(E element) {
    throw new UnsupportedOperationException();
  }

  /** Makes {@code element} the last. The views of a map refuse this. */
  default void addLast(E element) {
    throw new UnsupportedOperationException();
  }

  /** Returns the first element. */
  default E getFirst() {
    return iterator().next();
  }

  /** Returns the last element. */
  default E getLast() {
    return reversed().getFirst();
  }

  /** Removes the first element and returns it. */
  default E removeFirst() {
    Iterator<E> elements = iterator();
    E first = elements.next();
    elements.remove();
    return first;
  }

  /** Removes the last element and returns it. */
  default E removeLast() {
    return reversed().removeFirst();
  }
}
