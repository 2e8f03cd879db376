package dev.lockstep.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;

/** Each map beside its counterpart, with its arrays inspected after every call. */
@PropertyDefaults(tries = 6)
class StructureTest {
  private static final int CALLS = 600;

  @Property(seed = "1")
  void chained(@ForAll("chained") ActionChain<Twins> chain) {
    chain.withInvariant(Twins::check).run();
  }

  @Property(seed = "2")
  void insertionOrder(@ForAll("insertionOrder") ActionChain<Twins> chain) {
    chain.withInvariant(Twins::check).run();
  }

  @Property(seed = "3")
  void cache(@ForAll("cache") ActionChain<Twins> chain) {
    chain.withInvariant(Twins::check).run();
  }

  @Property(seed = "4")
  void indexed(@ForAll("indexed") ActionChain<Twins> chain) {
    chain.withInvariant(Twins::check).run();
  }

  @Property(seed = "5")
  void striped(@ForAll("striped") ActionChain<Twins> chain) {
    chain.withInvariant(Twins::check).run();
  }

  @Provide("chained")
  Arbitrary<ActionChain<Twins>> chainedChains() {
    return chains(() -> new Twins(new ChainedHashMap<>(), new HashMap<>()), 24);
  }

  /** Few keys, so that buckets keep crossing the line between chain and tree. */
  @Provide("insertionOrder")
  Arbitrary<ActionChain<Twins>> insertionOrderChains() {
    return chains(() -> new Twins(new OrderedHashMap<>(0, 4f), new LinkedHashMap<>()), 4);
  }

  @Provide("cache")
  Arbitrary<ActionChain<Twins>> cacheChains() {
    return chains(
        () ->
            new Twins(
                new OrderedHashMap<>(16, 0.75f, true) {
                  @Override
                  protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
                    return size() > 18;
                  }
                },
                new LinkedHashMap<>(16, 0.75f, true) {
                  @Override
                  protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
                    return size() > 18;
                  }
                }),
        6);
  }

  @Provide("indexed")
  Arbitrary<ActionChain<Twins>> indexedChains() {
    return chains(() -> new Twins(new IndexedHashMap<>(), new LinkedHashMap<>()), 12);
  }

  @Provide("striped")
  Arbitrary<ActionChain<Twins>> stripedChains() {
    return chains(() -> new Twins(new StripedHashMap<>(), new ConcurrentHashMap<>()), 6);
  }

  private static Arbitrary<ActionChain<Twins>> chains(Supplier<Twins> start, int keysPerFamily) {
    return ActionChain.startWith(start)
        .withAction(100, calling(MapCalls.ADDING, keysPerFamily))
        .withAction(100, calling(MapCalls.REMOVING, keysPerFamily))
        .withAction(100, calling(MapCalls.OTHER, keysPerFamily))
        .withAction(1, Action.just(Transformer.mutate("clear", Twins::clear)))
        .withMaxTransformations(CALLS);
  }

  private static Action.Independent<Twins> calling(List<MapCalls.Method> methods, int keys) {
    var transformers =
        MapCalls.of(methods, keys)
            .map(call -> Transformer.<Twins>mutate(call.toString(), twins -> twins.apply(call)));
    return () -> transformers;
  }

  record Twins(Map<Object, Integer> ours, Map<Object, Integer> theirs) {
    void apply(MapCalls.Call call) {
      Iterator<?> ourIterator = ours.keySet().iterator();
      Iterator<?> theirIterator = theirs.keySet().iterator();
      assertEquals(call.on(theirs), call.on(ours));
      assertEquals(isStale(theirIterator), isStale(ourIterator), "the call was structural");
    }

    void clear() {
      ours.clear();
      theirs.clear();
    }

    void check() {
      Invariants.check(ours);
      assertEquals(theirs.size(), ours.size());
      assertEquals(new HashMap<>(theirs), new HashMap<>(ours));
      if (ours instanceof OrderedMap) {
        assertEquals(new ArrayList<>(theirs.keySet()), new ArrayList<>(ours.keySet()));
      }
    }

    private static boolean isStale(Iterator<?> iterator) {
      return MapCalls.outcome(iterator::next) == ConcurrentModificationException.class;
    }
  }
}
