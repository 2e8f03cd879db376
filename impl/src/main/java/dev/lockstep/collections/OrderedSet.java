package dev.lockstep.collections;

import org.jspecify.annotations.Nullable;

/** A set with a first and a last element. On Java 21 and newer it is a {@code SequencedSet}. */
public interface OrderedSet<E extends @Nullable Object> extends PlatformSet<E> {
  @Override
  OrderedSet<E> reversed();
}
