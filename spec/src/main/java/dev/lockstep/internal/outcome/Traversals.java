package dev.lockstep.internal.outcome;

import dev.lockstep.internal.element.Key;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads elements out of a subject, copying each entry at once: it may be reused for the next. */
public final class Traversals {
  /** More than a program ever puts in. */
  private static final int MOST_ELEMENTS = 100_000;

  private static final int SPLIT_DEPTH = 4;

  /** Ends a traversal that has given far more elements than there are. */
  public static final class EndlessError extends Error {
    private static final long serialVersionUID = 1L;

    EndlessError() {
      super("did not end", null, false, false);
    }
  }

  private Traversals() {}

  public static @Nullable Object copy(@Nullable Object element) {
    // Comparing classes first spares most elements a slow test against an interface.
    if (element == null
        || element instanceof String
        || element instanceof Number
        || element instanceof Boolean
        || element instanceof Key
        || element instanceof Record) {
      return element;
    }
    return element instanceof Map.Entry<?, ?> entry
        ? new SimpleImmutableEntry<>(entry.getKey(), entry.getValue())
        : element;
  }

  public static List<@Nullable Object> drain(Iterator<?> iterator) {
    List<@Nullable Object> seen = new ArrayList<>();
    while (iterator.hasNext()) {
      add(seen, iterator.next());
    }
    return seen;
  }

  /** The entries of a map, or the elements of a collection. */
  public static List<@Nullable Object> contentsOf(Object container) {
    return drain(
        (container instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) container)
            .iterator());
  }

  /** What a traversal hands to its action. */
  public static List<@Nullable Object> visited(Consumer<Consumer<@Nullable Object>> traversal) {
    List<@Nullable Object> seen = new ArrayList<>();
    traversal.accept(element -> add(seen, element));
    return seen;
  }

  public static List<@Nullable Object> listed(@Nullable Object[] array) {
    return drain(Arrays.asList(array).iterator());
  }

  /** What one tryAdvance visits, and then what it returns. */
  public static List<@Nullable Object> advance(Spliterator<?> spliterator) {
    return visited(action -> action.accept(spliterator.tryAdvance(action)));
  }

  /** The elements of all parts, each prefix before the rest. */
  public static List<@Nullable Object> splitAndDrain(Spliterator<?> spliterator) {
    return visited(action -> split(spliterator, SPLIT_DEPTH, action));
  }

  private static void split(Spliterator<?> whole, int depth, Consumer<@Nullable Object> action) {
    Spliterator<?> prefix = depth == 0 ? null : whole.trySplit();
    if (prefix == null) {
      whole.forEachRemaining(action);
    } else {
      split(prefix, depth - 1, action);
      split(whole, depth - 1, action);
    }
  }

  private static void add(List<@Nullable Object> seen, @Nullable Object element) {
    if (seen.size() == MOST_ELEMENTS) {
      throw new EndlessError();
    }
    seen.add(copy(element));
  }
}
