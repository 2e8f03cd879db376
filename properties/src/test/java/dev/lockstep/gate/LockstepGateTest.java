package dev.lockstep.gate;

import dev.lockstep.Lockstep;
import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.ChainedHashSet;
import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.OrderedHashMap;
import dev.lockstep.collections.OrderedHashSet;
import dev.lockstep.collections.StripedHashMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** Each of our collections promises all that its counterpart does, and gets not even a note. */
class LockstepGateTest {
  private static final long STEPS = 200_000;

  @Test
  void chainedHashMap() {
    verify(Lockstep.of(ChainedHashMap::new).like(HashMap.class));
  }

  @Test
  void orderedHashMap() {
    verify(Lockstep.of(OrderedHashMap::new).like(LinkedHashMap.class));
  }

  @Test
  void orderedHashMapInAccessOrder() {
    verify(
        Lockstep.of(() -> new OrderedHashMap<>(16, 0.75f, true))
            .like(LinkedHashMap.class)
            .trait("access-order"));
  }

  @Test
  void leastRecentlyUsedCache() {
    verify(
        Lockstep.of(() -> new Cache<>(20, true))
            .like(LinkedHashMap.class)
            .trait("access-order", "evicts-eldest=20"));
  }

  @Test
  void firstInFirstOutCache() {
    verify(
        Lockstep.of(() -> new Cache<>(3, false))
            .like(LinkedHashMap.class)
            .trait("evicts-eldest=3"));
  }

  @Test
  void indexedHashMap() {
    verify(Lockstep.of(IndexedHashMap::new).like(LinkedHashMap.class));
  }

  @Test
  void chainedHashSet() {
    verify(Lockstep.of(ChainedHashSet::new).like(HashSet.class));
  }

  @Test
  void orderedHashSet() {
    verify(Lockstep.of(OrderedHashSet::new).like(LinkedHashSet.class));
  }

  @Test
  void stripedHashMap() {
    verify(Lockstep.of(StripedHashMap::new).like(ConcurrentHashMap.class));
  }

  private static void verify(Lockstep<?> check) {
    check.budget(STEPS).strict().verify();
  }
}
