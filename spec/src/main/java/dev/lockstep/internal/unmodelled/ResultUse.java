package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.invocation.PublicMember;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Uses what a call has returned: traverses it, compares that with its size and its lookups, and
 * does the same with its elements. The helper {@code usedInTurn} of reproducers must do just the
 * same.
 */
public final class ResultUse {
  public static final String CONSISTENT = "consistent";

  /** A result may be endless on purpose, as a cycle is. */
  private static final int MOST_READ = 2000;

  private static final int MOST_LOOKED_UP = 8;

  private static final ClassValue<Methods> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Methods computeValue(Class<?> type) {
          return new Methods(
              find(type, "iterator", "(int|long|short|byte|char|float|double|boolean)Iterator"),
              find(type, "hasNext", "hasMoreElements"),
              find(type, "next", "nextElement"),
              find(type, "size"));
        }
      };

  private record Methods(
      @Nullable PublicMember iterator,
      @Nullable PublicMember hasNext,
      @Nullable PublicMember next,
      @Nullable PublicMember size) {}

  private ResultUse() {}

  private static @Nullable PublicMember find(Class<?> type, String... names) {
    return Stream.of(names)
        .flatMap(name -> PublicMember.of(type).stream().filter(each -> each.name().matches(name)))
        .filter(each -> !each.isField() && each.parameters().isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** Its first elements; null if it is nothing that has any. */
  public static @Nullable List<@Nullable Object> elements(@Nullable Object result) {
    Object cursor = result == null ? null : cursor(result);
    Methods methods = OF_CLASS.get(cursor == null ? Object.class : cursor.getClass());
    if (methods.hasNext == null || methods.next == null) {
      return null;
    }
    List<@Nullable Object> seen = new ArrayList<>();
    while (seen.size() < MOST_READ && Objects.equals(methods.hasNext.invoke(cursor), true)) {
      seen.add(methods.next.invoke(cursor));
    }
    return seen;
  }

  private static @Nullable Object cursor(Object result) {
    if (result instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    } else if (result instanceof Optional<?> optional) {
      return optional.stream().iterator();
    } else if (result instanceof Spliterator<?> spliterator) {
      return Spliterators.iterator(spliterator);
    }
    Methods methods = OF_CLASS.get(result.getClass());
    return methods.hasNext != null || methods.iterator == null
        ? result
        : methods.iterator.invoke(result);
  }

  /** Says how the result disagrees with itself, or that it is consistent. */
  public static String check(@Nullable Object result) {
    return check(result, true);
  }

  private static String check(@Nullable Object result, boolean withElements) {
    List<@Nullable Object> seen = elements(result);
    if (result == null || seen == null || seen.size() == MOST_READ) {
      return CONSISTENT;
    }
    Methods methods = OF_CLASS.get(result.getClass());
    // An iterator is used up by now, so its size says nothing.
    Object size =
        methods.hasNext != null || methods.size == null ? null : methods.size.invoke(result);
    if (size instanceof Number count && count.longValue() != seen.size()) {
      return "size " + count + ", with " + seen.size() + " elements";
    } else if (result instanceof Collection<?> all
        && (all.isEmpty() != seen.isEmpty() || all.toArray().length != seen.size())) {
      return "isEmpty or toArray differs from a traversal";
    }
    for (Object element : seen.subList(0, Math.min(seen.size(), MOST_LOOKED_UP))) {
      // Any other element may be made anew by each traversal, and have no equals.
      boolean plain =
          element instanceof String || element instanceof Integer || element instanceof Long;
      if (plain && result instanceof Collection<?> all && !all.contains(element)) {
        return "lookup and traversal differ on " + element;
      }
      String inner = withElements && !plain ? check(element, false) : CONSISTENT;
      if (!inner.equals(CONSISTENT)) {
        return inner;
      }
    }
    return CONSISTENT;
  }
}
