package dev.lockstep.internal.family.list;

import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import java.util.AbstractList;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The basic calls as a List. */
final class ListFacade extends AbstractList<@Nullable Object> implements Facade {
  private final Basics basics;

  ListFacade(Basics basics) {
    this.basics = basics;
  }

  @Override
  public Basics basics() {
    return basics;
  }

  @Override
  public boolean add(@Nullable Object element) {
    return basics.insert(element, null);
  }

  @Override
  public @Nullable Object get(int index) {
    return basics.keys().get(index);
  }

  @Override
  public int size() {
    return basics.size();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return basics.keys().iterator();
  }
}
