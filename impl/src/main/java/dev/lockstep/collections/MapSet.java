package dev.lockstep.collections;

import org.jspecify.annotations.Nullable;

/** The keys of a map as a set that can also be added to. The values mean nothing. */
abstract class MapSet<E extends @Nullable Object> extends Views.KeySet<E> {
  @Override
  abstract TableMap<E, Boolean> map();

  @Override
  public boolean add(E element) {
    int before = map().size();
    map().put(element, true);
    return map().size() != before;
  }

  /** A field-by-field copy, for the subclasses that are Cloneable. */
  final Object shallowClone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
