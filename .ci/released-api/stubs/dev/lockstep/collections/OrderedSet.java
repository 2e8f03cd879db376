package dev.lockstep.collections;

import java.util.Set;

public interface OrderedSet<E> extends Set<E>, OrderedCollection<E> {
  OrderedSet<E> reversed();
}
