package dev.lockstep.internal.element;

import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the instances of a type that has no literals, and remembers how, so that each can be
 * written as Java and stored by its number.
 */
public final class NumberedElements {
  /** Enough for the largest programs. */
  public static final int MOST = 75_000;

  /**
   * If this many instances have few hash codes, or many of them share one, more would take
   * quadratic time.
   */
  private static final int SAMPLE = 512;

  private record Origin(UnaryOperator<String> formula, int number) {}

  /**
   * A table for each type, the newest first. An entry lasts as long as its instance, so equal
   * instances of two types cannot share one: either may go first.
   */
  private static final Deque<Map<Object, Origin>> ORIGINS = new ConcurrentLinkedDeque<>();

  private NumberedElements() {}

  /**
   * The type of what the function makes of 0, 1, 2 and so on, less duplicates and the numbers that
   * it refuses. Empty if that leaves fewer than two.
   *
   * @param declared the class to declare, if all instances are of it; null to take theirs
   * @param formula writes the function as Java, given the Java for its argument
   */
  public static Optional<ElementType> of(
      @Nullable Class<?> declared,
      IntFunction<?> function,
      UnaryOperator<String> formula,
      int most) {
    Map<Object, Integer> numbers = new LinkedHashMap<>();
    int tried = 0;
    while (tried < most && (tried != SAMPLE || hashesWell(numbers.keySet()))) {
      Object instance = attempt(function, tried);
      if (instance != null) {
        numbers.putIfAbsent(instance, tried);
      }
      tried++;
    }
    if (numbers.size() < 2) {
      return Optional.empty();
    }
    ElementType listed = ElementType.of(List.copyOf(numbers.keySet()));
    Class<?> type = declared == null ? nameable(listed) : declared;
    // Each evaluation makes another object, which will not do where only the object itself is
    // equal.
    UnaryOperator<String> written =
        listed.hasIdentityHash() && !(listed.nth(0) instanceof Enum)
            ? number -> "once(" + number + ", " + formula.apply(number) + ")"
            : formula;
    Map<Object, Origin> origins = Collections.synchronizedMap(new WeakHashMap<>());
    numbers.forEach((instance, number) -> origins.put(instance, new Origin(written, number)));
    ORIGINS.removeIf(Map::isEmpty);
    ORIGINS.addFirst(origins);
    return Optional.of(
        new ElementType(
            type, listed.distinct(), listed.supply(), numbers.size() == tried ? written : null));
  }

  private static @Nullable Object attempt(IntFunction<?> function, int number) {
    try {
      return function.apply(number);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException refused) {
      return null;
    }
  }

  private static boolean hashesWell(Set<Object> instances) {
    Map<Integer, Long> sharers =
        instances.stream().collect(Collectors.groupingBy(Object::hashCode, Collectors.counting()));
    return sharers.size() * 8 > SAMPLE && Collections.max(sharers.values()) * 16 <= SAMPLE;
  }

  private static Class<?> nameable(ElementType listed) {
    Class<?> type = listed.type();
    if (Modifier.isPublic(type.getModifiers()) && type.getCanonicalName() != null) {
      return type;
    }
    return Stream.<Class<?>>of(List.class, Set.class, Map.class)
        .filter(each -> each.isInstance(listed.nth(0)))
        .findFirst()
        .orElse(Object.class);
  }

  /** The Java that makes the instance; empty if it was not made here. */
  static Optional<String> source(@Nullable Object instance) {
    try {
      return ORIGINS.stream()
          .flatMap(origins -> Stream.ofNullable(origins.get(instance)))
          .findFirst()
          .map(origin -> origin.formula.apply(String.valueOf(origin.number)));
    } catch (RuntimeException | StackOverflowError ofTheSubject) {
      return Optional.empty();
    }
  }
}
