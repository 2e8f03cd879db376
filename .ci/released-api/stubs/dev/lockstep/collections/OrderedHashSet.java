package dev.lockstep.collections;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;

public class OrderedHashSet<E> extends AbstractSet<E>
    implements OrderedSet<E>, Cloneable, Serializable {
  public OrderedHashSet() {}

  public OrderedHashSet(int capacity) {}

  public OrderedHashSet(int capacity, float loadFactor) {}

  public OrderedHashSet(Collection<? extends E> elements) {}

  public static native <E> OrderedHashSet<E> withExpectedSize(int size);

  public native OrderedHashSet<E> clone();

  public native Iterator<E> iterator();

  public native int size();

  public native void addFirst(E element);

  public native void addLast(E element);

  public native OrderedSet<E> reversed();
}
