package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** When a map leaves its sole stripe, and what becomes of those who are using that one. */
class StripesTest {
  private final StripedHashMap<Object, Integer> map = new StripedHashMap<>(Map.of("Aa", 1));

  @Test
  void plainWritesKeepTheSoleStripeUntilItIsFull() {
    map.putIfAbsent("b", 2);
    map.replace("b", 2, 3);
    map.remove("b");
    map.clear();
    SlotReuseTest.filled(map, Stripes.MOST_IN_SOLE);
    assertThat(map.keySet().stream().count()).isEqualTo(Stripes.MOST_IN_SOLE);
    assertThat(map.stripes.sole).isNotNull();
    map.put("one more", 0);
    assertThat(map.stripes.sole).isNull();
    assertThat(map).hasSize(Stripes.MOST_IN_SOLE + 1);
    Invariants.check(map);
  }

  @Test
  void aFunctionACollisionOrASplitSpreadsTheMap() {
    List<Consumer<Map<Object, Integer>>> causes =
        List.of(
            small -> small.merge("b", 1, Integer::sum),
            small -> small.put("BB", 1),
            small -> assertThat(small.keySet().spliterator().trySplit()).isNotNull());
    for (var cause : causes) {
      var small = new StripedHashMap<>(map);
      cause.accept(small);
      assertThat(small.stripes.sole).isNull();
      assertThat(small.get("Aa")).isEqualTo(1);
    }
  }

  @Test
  void theExpectedSizeDecidesHowAMapStarts() {
    assertThat(new StripedHashMap<>(Stripes.MOST_IN_SOLE).stripes.sole).isNotNull();
    assertThat(new StripedHashMap<>(Stripes.MOST_IN_SOLE + 1).stripes.sole).isNull();
    assertThatIllegalArgumentException().isThrownBy(() -> new StripedHashMap<>(-1));
  }

  @Test
  void theOldStripeTakesNoWriteButStillServesItsReaders() {
    Stripe<Object, Integer> old = map.stripes.sole;
    Iterator<Object> keys = map.keySet().iterator();
    map.stripes.spread();
    assertThat(old.trySet("b", HashTable.hash("b"), value -> true, 2)).isSameAs(Stripe.UNSETTLED);
    assertThat(keys).toIterable().containsExactly("Aa");
  }

  @Test
  void aClearOrAWriteThatMeetsTheSpreadingTakesEffectAfterIt() throws Exception {
    for (boolean clears : new boolean[] {true, false}) {
      var small = new StripedHashMap<>(map);
      FutureTask<?> waiting;
      Runnable change = clears ? small::clear : () -> small.merge("Aa", 1, Integer::sum);
      synchronized (small.stripes) {
        waiting = StripeTest.start(Executors.callable(change));
        small.merge("Aa", 1, Integer::sum);
      }
      waiting.get();
      assertThat(small).isEqualTo(clears ? Map.of() : Map.of("Aa", 3));
    }
  }
}
