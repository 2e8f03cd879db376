package dev.lockstep.planted;

import java.util.ArrayList;
import java.util.List;

/** A list that has the sequenced methods on Java 17 too, by name alone. */
public class NamedSequence<E> extends ArrayList<E> {
  public void addFirst(E element) {
    add(0, element);
  }

  public void addLast(E element) {
    add(element);
  }

  public E getFirst() {
    return iterator().next();
  }

  public E getLast() {
    return listIterator(size()).previous();
  }

  public E removeFirst() {
    throw new UnsupportedOperationException();
  }

  public E removeLast() {
    throw new UnsupportedOperationException();
  }

  public List<E> reversed() {
    return com.google.common.collect.Lists.reverse(this);
  }

  /** Mistakes one end for the other. */
  public static final class Faulty<E> extends NamedSequence<E> {
    @Override
    public E getLast() {
      return getFirst();
    }
  }
}
