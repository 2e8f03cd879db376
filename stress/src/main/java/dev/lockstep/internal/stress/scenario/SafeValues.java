package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.RankedKey;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies what a subject hands out into values that are safe to keep, compare and print. */
public final class SafeValues {
  /** This is more than any set-up holds, so only a traversal that never ends reaches it. */
  public static final int LIMIT = 2 * InitialStates.LARGEST;

  private SafeValues() {}

  /** Stands for a call that threw. */
  public record Thrown(Class<? extends Throwable> type) {
    @Override
    public String toString() {
      return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
    }
  }

  /** Stands for an object that no one put in, such as a node or a sentinel of the subject's. */
  private record ForeignObject(Class<?> type) {
    @Override
    public String toString() {
      return "a " + type.getName();
    }
  }

  public static Thrown thrown(Throwable thrown) {
    return new Thrown(thrown.getClass());
  }

  public static @Nullable Object plain(@Nullable Object value) {
    boolean known =
        value == null
            || value instanceof String
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof Key
            || value instanceof RankedKey
            || value instanceof Character
            || value instanceof Enum;
    return value == null || known ? value : new ForeignObject(value.getClass());
  }

  /** What the iterator gives, up to the {@link #LIMIT}. Entries are copied at once. */
  public static List<@Nullable Object> of(Iterator<?> iterator) {
    List<@Nullable Object> seen = new ArrayList<>();
    while (seen.size() < LIMIT && iterator.hasNext()) {
      Object next = iterator.next();
      seen.add(
          next instanceof Map.Entry<?, ?> entry
              ? new SimpleImmutableEntry<>(plain(entry.getKey()), plain(entry.getValue()))
              : plain(next));
    }
    return seen;
  }
}
