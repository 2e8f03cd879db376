package dev.lockstep.internal.family.bag;

import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import java.util.AbstractCollection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The basic calls as a Collection. */
public class CollectionFacade extends AbstractCollection<@Nullable Object> implements Facade {
  private final Basics basics;

  public CollectionFacade(Basics basics) {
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
  public int size() {
    return basics.size();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return basics.keys().iterator();
  }
}
