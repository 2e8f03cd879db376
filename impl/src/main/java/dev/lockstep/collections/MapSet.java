package dev.lockstep.collections;

import org.jspecify.annotations.Nullable;

/** The keys of a map as a set that can also be added to. The values mean nothing. */
abstract class MapSet<E extends @Nullable Object> extends Views.KeySet<E> {
  /** For deserialization, also of a subclass in another package. */
  protected MapSet() {}

  @Override
  abstract TableMap<E, Boolean> map();

  @Override
  public boolean add(E element) {
    return map().table.load(element, true);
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
