package dev.lockstep.collections;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;

public class ChainedHashSet<E> extends AbstractSet<E> implements Cloneable, Serializable {
  public ChainedHashSet() {}

  public ChainedHashSet(int capacity) {}

  public ChainedHashSet(int capacity, float loadFactor) {}

  public ChainedHashSet(Collection<? extends E> elements) {}

  public static native <E> ChainedHashSet<E> withExpectedSize(int size);

  public native ChainedHashSet<E> clone();

  public native Iterator<E> iterator();

  public native int size();
}
