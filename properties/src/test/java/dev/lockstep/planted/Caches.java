package dev.lockstep.planted;

import dev.lockstep.internal.element.Unchecked;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Sound maps that drop entries by rules of their own. */
public final class Caches {
  private Caches() {}

  /** Keeps the total length of its values' texts at 60 or less. */
  public static class Weighted extends AbstractMap<Object, Object> {
    protected final Map<Object, Object> held = new HashMap<>();

    @Override
    public Object put(Object key, Object value) {
      Object old = held.put(key, value);
      while (held.values().stream().mapToInt(each -> String.valueOf(each).length()).sum() > 60) {
        held.remove(held.keySet().iterator().next());
      }
      return old;
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
      return held.entrySet();
    }
  }

  /** Holds ten entries, but evicts on another thread, some time after an insertion. */
  public static Map<Object, Object> inBackground() {
    Map<Object, Object> held = new ConcurrentHashMap<>();
    Runnable evict =
        () -> {
          // An iterator over a large, emptied table is slow to start, and would hold up the pool.
          synchronized (held) {
            if (held.size() > 10) {
              held.keySet().removeIf(key -> held.size() > 10);
            }
          }
        };
    return Unchecked.cast(
        Saboteur.plant(
            held,
            "put",
            call ->
                call.andThen(
                    () -> {
                      if (held.size() > 10) {
                        ForkJoinPool.commonPool().execute(evict);
                      }
                    })));
  }

  /** Holds ten entries, as if its evicting thread got to run only when the caller pauses. */
  public static class EvictingAtPauses extends ConcurrentHashMap<Object, Object> {
    private long lastPut;

    @Override
    public Object put(Object key, Object value) {
      lastPut = System.nanoTime();
      return super.put(key, value);
    }

    @Override
    public int size() {
      if (System.nanoTime() - lastPut > TimeUnit.MILLISECONDS.toNanos(30)) {
        keySet().removeIf(key -> super.size() > 10);
      }
      return super.size();
    }
  }

  /** Holds six entries. At the given size, it drops one to make room for a key that it removes. */
  public static Object evictingOnRemovalAt(int size) {
    return Saboteur.plant(
        new HashMap<>(),
        "put putAll putIfAbsent compute computeIfAbsent merge remove",
        call -> {
          Map<Object, Object> held = call.map();
          boolean makesRoom =
              call.method().getName().equals("remove")
                  && held.size() == size
                  && !held.containsKey(call.argument(0));
          return call.andThen(
              () -> {
                while (held.size() > (makesRoom ? size - 1 : 6)) {
                  held.remove(held.keySet().iterator().next());
                }
              });
        });
  }

  /** Makes maps that forget all after 20 idle milliseconds, on a machine that often pauses. */
  public static Supplier<Object> expiringAtPauses() {
    AtomicInteger made = new AtomicInteger();
    return () -> {
      boolean meetsAPause = made.incrementAndGet() % 7 == 0;
      AtomicLong used = new AtomicLong(System.nanoTime());
      return Saboteur.plant(
          new ConcurrentHashMap<>(),
          "put size keySet containsKey",
          call -> {
            long now = System.nanoTime();
            boolean paused =
                call.method().getName().equals("containsKey")
                    && (boolean) call.proceed()
                    && call.map().size() <= 3
                    && meetsAPause;
            if (now - used.getAndSet(now) > TimeUnit.MILLISECONDS.toNanos(20) || paused) {
              call.map().clear();
            }
            return call.proceed();
          });
    };
  }

  /** Makes maps that forget all entries when they are a second old. */
  public static Supplier<Object> expiring() {
    AtomicInteger searches = new AtomicInteger();
    return () -> {
      long made = System.nanoTime();
      return Saboteur.plant(
          new HashMap<>(),
          "put size keySet containsKey containsValue",
          call -> {
            // One long pause, such as a garbage collection makes, lets a program meet the expiry.
            if (call.method().getName().equals("containsValue")
                && (boolean) call.proceed()
                && searches.incrementAndGet() == 20) {
              call.map().clear();
            }
            if (System.nanoTime() - made > TimeUnit.SECONDS.toNanos(1)) {
              call.map().clear();
            }
            return call.proceed();
          });
    };
  }
}
