package dev.lockstep.planted;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;

/** A set whose iterator, after a removal, gives the removed element in place of the next. */
public final class Repeater {
  private Repeater() {}

  public static Object make() {
    return Saboteur.plant(
        new HashSet<>(),
        "iterator",
        call -> {
          Iterator<Object> sound = call.collection().iterator();
          AtomicReference<Object> last = new AtomicReference<>();
          return Saboteur.plant(
              sound,
              "next",
              move -> {
                Object next = move.proceed();
                Object before = last.getAndSet(next);
                return before == null || call.collection().contains(before) ? next : before;
              });
        });
  }

  /** Sound, and in another order. */
  public static Object repaired() {
    return new TreeSet<>(Comparator.reverseOrder());
  }
}
