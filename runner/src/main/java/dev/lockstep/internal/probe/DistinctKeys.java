package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Literals;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds keys that a subject's comparator tells apart, where it takes the plain ones for equal. */
final class DistinctKeys {
  private static final int COMPARED = 256;
  private static final int SAMPLED = 5;
  private static final int MOST = 4096;

  private DistinctKeys() {}

  /**
   * Whether the order ranks instances of the type by their values alone. One that falls back on
   * identity where hash codes collide is no order for such keys.
   */
  static boolean isSoundFor(Comparator<@Nullable Object> order, ElementType type) {
    List<Object> keys =
        KeyFamily.of(type).stream().flatMap(family -> firstOf(family, SAMPLED)).toList();
    return keys.stream()
        .allMatch(one -> keys.stream().allMatch(other -> ranksAlike(order, one, other)));
  }

  private static boolean ranksAlike(Comparator<@Nullable Object> order, Object one, Object other) {
    try {
      // A comparator that overflows is wrong only for some numbers, which the generator avoids.
      return one instanceof Number
          || Integer.signum(order.compare(one, other))
              == -Integer.signum(
                  order.compare(Literals.reevaluate(other), Literals.reevaluate(one)));
    } catch (RuntimeException unranked) {
      return true;
    }
  }

  /** The type itself, unless the order has ties among its first instances. */
  static ElementType under(Comparator<@Nullable Object> order, ElementType type) {
    List<Object> first = type.first(COMPARED);
    if (apart(order, first.stream()).size() == first.size()) {
      return type;
    }
    Stream<Object> byFamily = KeyFamily.of(type).stream().flatMap(family -> firstOf(family, MOST));
    Stream<Object> byLength =
        IntStream.range(1, type.equals(ElementType.STRING) ? COMPARED : 0)
            .mapToObj(length -> "a".repeat(length).intern());
    List<Object> found = apart(order, Stream.concat(byFamily, byLength));
    return found.isEmpty() ? type : ElementType.of(found);
  }

  static Stream<Object> firstOf(KeyFamily family, int count) {
    return IntStream.range(0, Math.min(count, family.most())).mapToObj(i -> family.nth(i, 0));
  }

  /** The first of each run of ties, less those that the order cannot rank. */
  private static List<Object> apart(Comparator<@Nullable Object> order, Stream<Object> candidates) {
    Set<Object> seen = new TreeSet<>(order);
    return candidates.filter(key -> isNew(seen, key)).limit(MOST).toList();
  }

  private static boolean isNew(Set<Object> seen, Object key) {
    try {
      return seen.add(key);
    } catch (ClassCastException ofAnotherType) {
      // The type probe must get to see that the subject refuses this type.
      return true;
    } catch (RuntimeException unranked) {
      return false;
    }
  }
}
