package dev.lockstep.planted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Collections whose faults do not show every time. */
public final class Unreliable {
  private Unreliable() {}

  /**
   * Every 37th removal in the whole JVM leaves its key in, as a fault at one random level would.
   */
  public static final class Remover<K, V> extends HashMap<K, V> {
    private static final AtomicInteger REMOVALS = new AtomicInteger();

    @Override
    public V remove(Object key) {
      return containsKey(key) && REMOVALS.incrementAndGet() % 37 == 0
          ? get(key)
          : super.remove(key);
    }
  }

  /** Makes lists of which one gives one wrong answer, after all probing is over. */
  public static Supplier<Object> wrongOnce() {
    AtomicInteger calls = new AtomicInteger();
    return () ->
        Saboteur.plant(
            new ArrayList<>(),
            "lastIndexOf",
            call -> calls.incrementAndGet() == 20 ? -7 : call.proceed());
  }
}
