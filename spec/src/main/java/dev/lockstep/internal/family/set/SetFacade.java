package dev.lockstep.internal.family.set;

import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import java.util.AbstractSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The basic calls as a Set. */
public final class SetFacade extends AbstractSet<@Nullable Object> implements Facade {
  private final Basics basics;

  public SetFacade(Basics basics) {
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
  public boolean remove(@Nullable Object element) {
    basics.remove(element);
    return true;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return basics.contains(element);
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
