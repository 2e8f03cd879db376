package dev.lockstep.internal.vocabulary;

import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Stack;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TransferQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A group of operations that a handle has or lacks as a whole. */
public enum Facet {
  MAP(Map.class),
  SORTED_MAP(SortedMap.class),
  NAVIGABLE_MAP(NavigableMap.class),
  SEQUENCED_MAP(null),
  COLLECTION(Collection.class),
  SORTED_SET(SortedSet.class),
  NAVIGABLE_SET(NavigableSet.class),
  SEQUENCED(null),
  LIST(List.class),
  STACK(Stack.class),
  QUEUE(Queue.class),
  DEQUE(Deque.class),
  BLOCKING_QUEUE(BlockingQueue.class),
  BLOCKING_DEQUE(BlockingDeque.class),
  TRANSFER_QUEUE(TransferQueue.class),
  /** What maps, lists, sets and entries have alike: equals and hashCode by contents. */
  VALUE(null),
  /** The subject itself or a copy of it, as opposed to a view. */
  WHOLE(null),
  ITERATOR(null),
  LIST_ITERATOR(ListIterator.class),
  SPLITERATOR(Spliterator.class),
  ENTRY(Map.Entry.class);

  private static final ClassValue<Integer> OF_INTERFACE =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          int mask = type == Iterator.class ? ITERATOR.bit() : 0;
          for (Facet facet : values()) {
            mask |= facet.type != null && facet.type.isAssignableFrom(type) ? facet.bit() : 0;
          }
          boolean value =
              Stream.of(Map.class, Set.class, List.class, Map.Entry.class)
                  .anyMatch(each -> each.isAssignableFrom(type));
          return mask | (value ? VALUE.bit() : 0);
        }
      };

  private final @Nullable Class<?> type;

  @SuppressWarnings("EnumOrdinal") // Masks are never stored.
  private final int bit = 1 << ordinal();

  Facet(@Nullable Class<?> type) {
    this.type = type;
  }

  /** The facets that follow from the interface alone, as a mask of their bits. */
  public static int of(Class<?> type) {
    return OF_INTERFACE.get(type);
  }

  public int bit() {
    return bit;
  }

  /** The type that source code needs in order to call the operations, if there is one. */
  public @Nullable Class<?> type() {
    return type;
  }
}
