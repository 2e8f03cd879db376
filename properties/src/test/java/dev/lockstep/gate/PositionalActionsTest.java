package dev.lockstep.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.lockstep.Lockstep;
import dev.lockstep.Pair;
import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.Invariants;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;

/**
 * How to extend Lockstep with methods that it does not know. It supplies every Map operation; each
 * action here does to the reference map, by way of a list of its keys, what it asks of the subject.
 */
class PositionalActionsTest {
  private static final Arbitrary<Integer> KEYS = Arbitraries.integers().between(0, 20);

  @Property(seed = "1", tries = 50)
  void positionsAgreeWithAList(
      @ForAll("chains") ActionChain<Pair<IndexedHashMap<Integer, Integer>>> chain) {
    chain.withInvariant(Pair::check).withInvariant(pair -> Invariants.check(pair.subject())).run();
  }

  @Provide
  Arbitrary<ActionChain<Pair<IndexedHashMap<Integer, Integer>>>> chains() {
    return Lockstep.of(IndexedHashMap<Integer, Integer>::new)
        .like(LinkedHashMap.class)
        .keys(Integer.class)
        .values(Integer.class)
        .strict()
        .actions()
        .withAction(5, action("putAt", Call::putAt))
        .withAction(action("removeAt", Call::removeAt))
        .withAction(action("indexOf", Call::indexOf))
        .withAction(action("entryAt", Call::entryAt))
        .withAction(action("entryIterator", Call::walkBackward))
        .withMaxTransformations(100);
  }

  private record Call(
      IndexedHashMap<Integer, Integer> map,
      Map<Integer, Integer> reference,
      int index,
      Integer key) {
    void putAt() {
      List<Integer> keys = new ArrayList<>(reference.keySet());
      if (index < 0 || index > keys.size()) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> map.putAt(index, key, index));
        return;
      }
      assertThat(map.putAt(index, key, index)).isEqualTo(reference.remove(key));
      reference.put(key, index);
      // The key is now last. Those that stood at or after the index go behind it.
      for (Integer later : keys.subList(index, keys.size())) {
        if (!key.equals(later)) {
          reference.put(later, reference.remove(later));
        }
      }
    }

    void removeAt() {
      if (index < 0 || index >= reference.size()) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> map.removeAt(index));
        return;
      }
      Integer doomed = new ArrayList<>(reference.keySet()).get(index);
      assertThat(map.removeAt(index))
          .isEqualTo(new SimpleEntry<>(doomed, reference.remove(doomed)));
    }

    void indexOf() {
      assertThat(map.indexOf(key)).isEqualTo(new ArrayList<>(reference.keySet()).indexOf(key));
    }

    void entryAt() {
      if (index < 0 || index >= reference.size()) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> map.entryAt(index));
        return;
      }
      assertThat(map.entryAt(index)).isEqualTo(new ArrayList<>(reference.entrySet()).get(index));
    }

    void walkBackward() {
      if (index < 0 || index > reference.size()) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> map.entryIterator(index));
        return;
      }
      ListIterator<?> expected = new ArrayList<>(reference.entrySet()).listIterator(index);
      ListIterator<?> actual = map.entryIterator(index);
      while (expected.hasPrevious()) {
        assertThat(actual.previous()).isEqualTo(expected.previous());
        assertThat(actual.nextIndex()).isEqualTo(expected.nextIndex());
      }
      assertThat(actual.hasPrevious()).isFalse();
    }
  }

  /** Draws an index from one before the start to one past the end. */
  private static Action.Dependent<Pair<IndexedHashMap<Integer, Integer>>> action(
      String name, Consumer<Call> operation) {
    return state ->
        Combinators.combine(Arbitraries.integers().between(-1, state.subject().size() + 1), KEYS)
            .as(
                (index, key) ->
                    Transformer.mutate(
                        name + " at " + index + " with key " + key,
                        pair ->
                            operation.accept(
                                new Call(pair.subject(), pair.referenceMap(), index, key))));
  }
}
