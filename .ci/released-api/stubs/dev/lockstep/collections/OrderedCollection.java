package dev.lockstep.collections;

import java.util.Collection;

public interface OrderedCollection<E> extends Collection<E> {
  OrderedCollection<E> reversed();

  default void addFirst(E element) {
    throw new UnsupportedOperationException();
  }

  default void addLast(E element) {
    throw new UnsupportedOperationException();
  }

  default E getFirst() {
    throw new UnsupportedOperationException();
  }

  default E getLast() {
    throw new UnsupportedOperationException();
  }

  default E removeFirst() {
    throw new UnsupportedOperationException();
  }

  default E removeLast() {
    throw new UnsupportedOperationException();
  }
}
