package dev.lockstep.internal.family.queue;

import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.bag.CollectionFacade;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The basic calls as a Queue. */
final class QueueFacade extends CollectionFacade implements Queue<@Nullable Object> {
  QueueFacade(Basics basics) {
    super(basics);
  }

  @Override
  public boolean offer(@Nullable Object element) {
    return add(element);
  }

  @Override
  public @Nullable Object poll() {
    return isEmpty() ? null : remove();
  }

  @Override
  public @Nullable Object remove() {
    return basics().remove(null);
  }

  @Override
  public @Nullable Object peek() {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable Object element() {
    throw new UnsupportedOperationException();
  }
}
