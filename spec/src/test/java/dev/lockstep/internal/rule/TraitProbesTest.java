package dev.lockstep.internal.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Each rule's probe finds its traits in a sound class, and not in a fault that resembles them. */
@SuppressWarnings("serial")
class TraitProbesTest {
  private static final int REACH = 256;

  @Test
  void nulls() {
    assertThat(shown(new NullRule(), HashMap::new)).containsExactly("null-keys", "null-values");
    assertThat(shown(new NullRule(), TreeMap::new)).containsExactly("null-values");
    assertThat(shown(new NullRule(), ArrayList::new)).containsExactly("null-keys");
  }

  @Test
  void frozenCollections() {
    assertThat(shown(new FrozenRule(), () -> List.of("a"))).containsExactly("unmodifiable");
    assertThat(shown(new FrozenRule(), () -> Arrays.asList("a"))).containsExactly("fixed-size");
  }

  @Test
  void aViewThatCanBeClearedIsNotFrozen() {
    assertThat(shown(new FrozenRule(), () -> new HashMap<>(Map.of("a", 1)).keySet())).isEmpty();
  }

  @Test
  void bounds() {
    assertThat(shown(new BoundRule(), () -> new ArrayBlockingQueue<>(9)))
        .containsExactly("capacity=9");
    assertThat(shown(new BoundRule(), () -> dropping(9, list -> list.remove(0))))
        .containsExactly("evicts-eldest=9");
    assertThat(shown(new BoundRule(), () -> dropping(9, list -> list.remove(4))))
        .containsExactly("max-size=9", "evicts");
  }

  @Test
  void aCollectionThatEmptiesItselfHasAFaultAndNoBound() {
    Probing probing = probed(new BoundRule(), () -> dropping(40, List::clear));

    assertThat(probing.traits().all()).isEmpty();
    assertThat(probing.habits()).containsExactly(Habit.LOSES_WHEN_FILLED);
  }

  @Test
  void aCrashAtSomeSizeIsNoCapacity() {
    Probing probing = probed(new BoundRule(), () -> dropping(40, list -> list.remove(99)));

    assertThat(probing.traits().all()).isEmpty();
    assertThat(probing.habits()).containsExactly(Habit.CRASHES_WHEN_FILLED);
  }

  @Test
  void aSizeThatStopsCountingIsNoBound() {
    Supplier<?> miscounting =
        () ->
            new HashSet<>() {
              @Override
              public int size() {
                return Math.min(40, super.size());
              }
            };

    assertThat(shown(new BoundRule(), miscounting)).isEmpty();
  }

  @Test
  void uniqueness() {
    Supplier<?> unique =
        () ->
            new ArrayList<>() {
              @Override
              public boolean add(Object element) {
                return !contains(element) && super.add(element);
              }
            };

    assertThat(shown(new UniquenessRule(), unique)).containsExactly("unique-elements");
    assertThat(shown(new UniquenessRule(), HashSet::new)).isEmpty();
  }

  @Test
  void aListThatLosesEverySecondElementIsNotUnique() {
    assertThat(shown(new UniquenessRule(), () -> dropping(1, list -> list.remove(1)))).isEmpty();
  }

  @Test
  void equality() {
    assertThat(shown(new EqualityRule(), IdentityHashMap::new)).containsExactly("identity");
    assertThat(shown(new EqualityRule(), () -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)))
        .containsExactly("case-insensitive");
  }

  @Test
  void oneMethodThatComparesValuesByIdentityIsAFault() {
    Supplier<?> sloppy =
        () ->
            new HashMap<>() {
              @Override
              public boolean containsValue(Object value) {
                return values().stream().anyMatch(held -> held == value);
              }
            };

    assertThat(shown(new EqualityRule(), sloppy)).isEmpty();
  }

  @Test
  void orders() {
    assertThat(shown(new OrderRule(), LinkedHashSet::new)).containsExactly("insertion-order");
    assertThat(shown(new OrderRule(), () -> new LinkedHashMap<>(4, 0.75f, true)))
        .containsExactly("access-order");
    assertThat(shown(new OrderRule(), ConcurrentLinkedQueue::new))
        .containsExactly("insertion-order", "fifo");
    assertThat(shown(new OrderRule(), () -> Collections.asLifoQueue(new ArrayDeque<>())))
        .containsExactly("lifo");
    assertThat(shown(new OrderRule(), PriorityQueue::new)).containsExactly("priority");
    assertThat(shown(new OrderRule(), HashSet::new)).isEmpty();
  }

  @Test
  void iterators() {
    assertThat(shown(new IteratorRule(), HashMap::new))
        .containsExactly("fail-fast", "late-binding");
    assertThat(shown(new IteratorRule(), ConcurrentHashMap::new))
        .containsExactly("weakly-consistent", "thread-safe");
    assertThat(shown(new IteratorRule(), CopyOnWriteArrayList::new))
        .containsExactly("snapshot-iterators", "thread-safe");
  }

  /** A list that does this whenever it has grown past that size. */
  private static List<Object> dropping(int size, Consumer<List<Object>> drop) {
    return new ArrayList<>() {
      @Override
      public boolean add(Object element) {
        super.add(element);
        if (size() > size) {
          drop.accept(this);
        }
        return true;
      }
    };
  }

  private static List<String> shown(TraitRule rule, Supplier<?> factory) {
    Traits traits = probed(rule, factory).traits();
    return traits.all().stream().map(traits::text).toList();
  }

  private static Probing probed(TraitRule rule, Supplier<?> factory) {
    Class<?> type = factory.get().getClass();
    Probing probing =
        new Probing(
            new Unguarded(),
            Subject.of("subject", null, factory),
            type,
            Families.of(type),
            ElementType.STRING,
            ElementType.INTEGER);
    probing.reach = REACH;
    rule.probe(probing);
    return probing;
  }

  private static final class Unguarded implements Sandbox {
    @Override
    public <T> T ask(Supplier<T> question, T otherwise) {
      try {
        return question.get();
      } catch (RuntimeException failed) {
        return otherwise;
      }
    }

    @Override
    public void startCall() {}

    @Override
    public void pause() {}

    @Override
    public boolean finishes(Runnable longProbe) {
      longProbe.run();
      return true;
    }

    @Override
    public boolean inherits(Class<?> type, Trait trait) {
      return false;
    }
  }
}
