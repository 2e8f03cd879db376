package dev.lockstep.internal.family.set;

import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.bag.CollectionFacade;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The basic calls as a Set. No probe compares one, so it needs no equality. */
public final class SetFacade extends CollectionFacade implements Set<@Nullable Object> {
  public SetFacade(Basics basics) {
    super(basics);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    basics().remove(element);
    return true;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return basics().contains(element);
  }
}
