package dev.lockstep.internal.element;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gives new objects whose identity hash codes lie in a chosen range. The JVM draws those codes at
 * random, so it makes objects until one fits, and keeps the others for their own ranges.
 */
final class IdentityRanges<T> {
  static final int COUNT = 128;

  /** An identity hash code has 31 bits. */
  private static final int SHIFT = 24;

  private static final int MOST_SPARES = 32;

  /** Chance misses a range so often once in 10^13 times. */
  private static final int MOST_TRIES = 30 * COUNT;

  private final Supplier<T> factory;
  private final ThreadLocal<List<ArrayDeque<T>>> spares =
      ThreadLocal.withInitial(() -> Stream.generate(ArrayDeque<T>::new).limit(COUNT).toList());

  /** A JVM may have narrower codes, or be told to count them up. Then any object has to do. */
  private volatile boolean hopeless;

  IdentityRanges(Supplier<T> factory) {
    this.factory = factory;
  }

  /** An object that was never given before. Higher ranges have higher codes. */
  T take(int range) {
    List<ArrayDeque<T>> byRange = spares.get();
    ArrayDeque<T> fitting = byRange.get(range);
    for (int tries = 0; fitting.isEmpty(); tries++) {
      T made = factory.get();
      if (hopeless || tries == MOST_TRIES) {
        hopeless = true;
        return made;
      }
      ArrayDeque<T> others = byRange.get((System.identityHashCode(made) >>> SHIFT) % COUNT);
      if (others.size() < MOST_SPARES) {
        others.add(made);
      }
    }
    return fitting.remove();
  }
}
