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
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.ActionChain;

/** Each of our collections promises all that its counterpart does, and gets not even a note. */
@SuppressWarnings("ClassCanBeStatic") // jqwik takes only an inner class for a group.
class LockstepGateTest {
  private static final long STEPS = 200_000;

  @Group
  class ChainedHashMapGate extends Gate {
    ChainedHashMapGate() {
      super(Lockstep.of(ChainedHashMap::new).like(HashMap.class));
    }
  }

  @Group
  class OrderedHashMapGate extends Gate {
    OrderedHashMapGate() {
      super(Lockstep.of(OrderedHashMap::new).like(LinkedHashMap.class));
    }
  }

  @Group
  class OrderedHashMapInAccessOrderGate extends Gate {
    OrderedHashMapInAccessOrderGate() {
      super(
          Lockstep.of(() -> new OrderedHashMap<>(16, 0.75f, true))
              .like(LinkedHashMap.class)
              .trait("access-order"));
    }
  }

  @Group
  class LeastRecentlyUsedCacheGate extends Gate {
    LeastRecentlyUsedCacheGate() {
      super(
          Lockstep.of(() -> new Cache<>(20, true))
              .like(LinkedHashMap.class)
              .trait("access-order", "evicts-eldest=20"));
    }
  }

  @Group
  class FirstInFirstOutCacheGate extends Gate {
    FirstInFirstOutCacheGate() {
      super(
          Lockstep.of(() -> new Cache<>(3, false))
              .like(LinkedHashMap.class)
              .trait("evicts-eldest=3"));
    }
  }

  @Group
  class IndexedHashMapGate extends Gate {
    IndexedHashMapGate() {
      super(Lockstep.of(IndexedHashMap::new).like(LinkedHashMap.class));
    }
  }

  @Group
  class ChainedHashSetGate extends Gate {
    ChainedHashSetGate() {
      super(Lockstep.of(ChainedHashSet::new).like(HashSet.class));
    }
  }

  @Group
  class OrderedHashSetGate extends Gate {
    OrderedHashSetGate() {
      super(Lockstep.of(OrderedHashSet::new).like(LinkedHashSet.class));
    }
  }

  @Group
  class StripedHashMapGate extends Gate {
    StripedHashMapGate() {
      super(Lockstep.of(StripedHashMap::new).like(ConcurrentHashMap.class));
    }
  }

  /** Each class meets the same calls twice: in a check, and in jqwik's action chains. */
  abstract static class Gate {
    private final Lockstep<?> lockstep;

    Gate(Lockstep<?> lockstep) {
      this.lockstep = lockstep.strict();
    }

    @Example
    void passesACheck() {
      lockstep.budget(STEPS).verify();
    }

    @Property(seed = "1", tries = 100)
    void passesEachChain(@ForAll("chains") ActionChain<?> chain) {
      chain.run();
    }

    @Provide
    Arbitrary<?> chains() {
      return lockstep.actions().withMaxTransformations(40);
    }
  }
}
