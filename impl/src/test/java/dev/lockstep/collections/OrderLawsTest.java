package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;

/**
 * The laws of order, with no reference map. Each is an action that says how the keys before it
 * relate to the keys after it, so it is tried in every state that the other laws can reach.
 */
@PropertyDefaults(tries = 40)
class OrderLawsTest {
  @Property(seed = "1")
  void lawsOfInsertionOrder(@ForAll("insertionOrder") ActionChain<Map<Integer, Integer>> chain) {
    chain.withInvariant(Invariants::check).run();
  }

  @Property(seed = "2")
  void lawsOfAccessOrder(@ForAll("accessOrder") ActionChain<Map<Integer, Integer>> chain) {
    chain.withInvariant(Invariants::check).run();
  }

  @Provide
  Arbitrary<ActionChain<Map<Integer, Integer>>> insertionOrder() {
    return ActionChain.<Map<Integer, Integer>>startWith(OrderedHashMap::new)
        .withAction(3, law("put", OrderLawsTest::aNewKeyGoesLastAndAPresentOneStays))
        .withAction(law("get", OrderLawsTest::getMovesNothing))
        .withAction(law("remove", OrderLawsTest::removalKeepsTheOthersInOrder))
        .withAction(law("remove and put", OrderLawsTest::aRemovedKeyComesBackLast))
        .withMaxTransformations(100);
  }

  @Provide
  Arbitrary<ActionChain<Map<Integer, Integer>>> accessOrder() {
    return ActionChain.<Map<Integer, Integer>>startWith(() -> new OrderedHashMap<>(16, 0.75f, true))
        .withAction(3, law("put", OrderLawsTest::putMovesItsKeyLast))
        .withAction(law("get", OrderLawsTest::aHitMovesItsKeyLast))
        .withAction(law("containsKey", OrderLawsTest::containsKeyMovesNothing))
        .withAction(law("remove", OrderLawsTest::removalKeepsTheOthersInOrder))
        .withMaxTransformations(100);
  }

  private static void aNewKeyGoesLastAndAPresentOneStays(Map<Integer, Integer> map, Integer key) {
    expect(map, map.containsKey(key) ? keys(map) : withLast(map, key), () -> map.put(key, 0));
  }

  private static void getMovesNothing(Map<Integer, Integer> map, Integer key) {
    expect(map, keys(map), () -> map.get(key));
  }

  private static void removalKeepsTheOthersInOrder(Map<Integer, Integer> map, Integer key) {
    expect(map, without(map, key), () -> map.remove(key));
  }

  private static void aRemovedKeyComesBackLast(Map<Integer, Integer> map, Integer key) {
    List<Integer> order = withLast(map, key);
    map.remove(key);
    expect(map, order, () -> map.put(key, 0));
  }

  private static void putMovesItsKeyLast(Map<Integer, Integer> map, Integer key) {
    expect(map, withLast(map, key), () -> map.put(key, 0));
  }

  private static void aHitMovesItsKeyLast(Map<Integer, Integer> map, Integer key) {
    expect(map, map.containsKey(key) ? withLast(map, key) : keys(map), () -> map.get(key));
  }

  private static void containsKeyMovesNothing(Map<Integer, Integer> map, Integer key) {
    List<Integer> keys = keys(map);
    expect(map, keys, () -> assertThat(map.containsKey(key)).isEqualTo(keys.contains(key)));
  }

  /** Also the law of the modCount: an open iterator fails exactly if the order has changed. */
  private static void expect(Map<Integer, Integer> map, List<Integer> after, Runnable call) {
    List<Integer> before = keys(map);
    Iterator<Integer> open = map.keySet().iterator();
    call.run();
    assertThat(keys(map)).isEqualTo(after);
    if (after.equals(before)) {
      assertThat(open).toIterable().containsExactlyElementsOf(before);
    } else {
      assertThatThrownBy(open::next).isInstanceOf(ConcurrentModificationException.class);
    }
  }

  private static List<Integer> keys(Map<Integer, Integer> map) {
    return new ArrayList<>(map.keySet());
  }

  private static List<Integer> without(Map<Integer, Integer> map, Integer key) {
    List<Integer> keys = keys(map);
    keys.remove(key);
    return keys;
  }

  private static List<Integer> withLast(Map<Integer, Integer> map, Integer key) {
    List<Integer> keys = without(map, key);
    keys.add(key);
    return keys;
  }

  private static Action.Independent<Map<Integer, Integer>> law(
      String name, BiConsumer<Map<Integer, Integer>, Integer> law) {
    // Multiples of 32 share a bucket, so the laws are also tried on trees.
    Arbitrary<Integer> keys = Arbitraries.integers().between(0, 29).map(n -> 32 * n);
    return () -> keys.map(key -> Transformer.mutate(name + " " + key, map -> law.accept(map, key)));
  }
}
