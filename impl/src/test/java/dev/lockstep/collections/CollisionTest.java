package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;
import static dev.lockstep.collections.TestKeys.colliding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.collections.TestKeys.Sortable;
import dev.lockstep.collections.TestKeys.Unsortable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CollisionTest {
  private final ChainedHashMap<Object, Integer> map = new ChainedHashMap<>();
  private int calls;
  private int comparisonsLeft = Integer.MAX_VALUE;

  @Test
  void theNinthKeyMakesATreeAndSixMakeAChainAgain() {
    for (int id = 1; id <= 9; id++) {
      map.put(colliding(id), id);
      assertThat(Invariants.isTree(map.table, 5)).isEqualTo(id == 9);
    }
    for (int id = 9; id >= 1; id--) {
      map.remove(colliding(id));
      assertThat(Invariants.isTree(map.table, 5)).isEqualTo(map.size() >= 7);
      Invariants.check(map.table);
    }
  }

  @Test
  void aKeyLeavesFromEachPlaceOfAChainOrTreeByKeyAndBySlot() {
    List<Consumer<Object>> removals = List.of(map::remove, map.keySet()::remove);
    for (Consumer<Object> removal : removals) {
      for (int size = 1; size <= HashIndex.LONGEST_CHAIN + 1; size++) {
        // The last id is absent.
        for (int id = 0; id <= size; id++) {
          map.clear();
          fill(size, TestKeys::colliding);
          removal.accept(colliding(id));
          Invariants.check(map.table);
          assertThat(map).hasSize(id == size ? size : size - 1).doesNotContainKey(colliding(id));
        }
      }
    }
  }

  @Test
  void aTreeGrowsWithTheSlotsAndSplitsWithTheBuckets() {
    for (int id = 0; id < 300; id++) {
      map.put(new Sortable(id, id % 2 * id * 16), id);
      Invariants.check(map.table);
    }
  }

  @Test
  void sortableKeysCostLogarithmicWorkAmongOthersOfTheirHash() {
    fill(1_000, Counted::new);
    fill(3, id -> new Unsortable(id, 5));
    fill(3, TestKeys::colliding);
    for (int id = -1; id <= 1_000; id++) {
      calls = 0;
      assertThat(map.containsKey(new Counted(id))).isEqualTo(id >= 0 && id < 1_000);
      assertThat(calls).isLessThan(30);
    }
  }

  @Test
  void aKeyIsComparedOnlyWithKeysOfItsHash() {
    for (int neighbours : new int[] {5, 100}) {
      fill(neighbours, id -> new Sortable(id, 5 + (id + 1) * 512));
      assertThat(map.containsKey(new Counted(0))).isFalse();
      assertThat(calls).isZero();
    }
  }

  @Test
  void growingAndIteratorRemovalAskNothingOfAKey() {
    fill(20, Counted::new);
    calls = 0;
    fill(200, id -> 6 + 16 * id);
    map.keySet().removeIf(key -> true);
    assertThat(calls).isZero();
    Invariants.check(map.table);
  }

  @Test
  void aKeyWhoseHashHasChangedCanStillBeRemovedByAnIterator() {
    var key = new ArrayList<>(List.of(1));
    map.put(key, 1);
    key.add(2);
    assertThat(map.values().remove(1)).isTrue();
    Invariants.check(map.table);
  }

  @Test
  void anEqualKeyOfAnotherClassIsFound() {
    List<IntFunction<Object>> classes = List.of(Name::new, Alias::new, Identified::new);
    fill(60, id -> classes.get(id % 3).apply(id));
    for (IntFunction<Object> asking : classes) {
      for (int id = 0; id < 60; id++) {
        assertThat(map.get(asking.apply(id))).isEqualTo(id);
      }
    }
  }

  @Test
  void aCompareToThatThrowsLeavesTheMapAsItWas() {
    for (int size : new int[] {8, 9}) {
      for (int allowed = 0; ; allowed++) {
        map.clear();
        fill(size, Counted::new);
        comparisonsLeft = allowed;
        Object outcome = MapCalls.outcome(() -> map.put(new Counted(size), size));
        comparisonsLeft = Integer.MAX_VALUE;
        Invariants.check(map.table);
        if (outcome == null) {
          assertThat(allowed).isPositive();
          break;
        }
        assertThat(outcome).isEqualTo(ArithmeticException.class);
        assertThat(map).hasSize(size);
      }
    }
  }

  @Test
  void onlyAClassThatIsComparableToItselfIsSorted() {
    @SuppressWarnings("ComparableType") // That is the point of it.
    record Misfit() implements Comparable<String>, Supplier<Misfit> {
      @Override
      public int compareTo(String other) {
        return 0;
      }

      @Override
      public Misfit get() {
        return this;
      }
    }
    assertThat(List.of(Object.class, Misfit.class, LocalDate.class))
        .allMatch(type -> KeyKinds.newKind(type) == KeyKinds.UNSORTABLE);
    assertThat(KeyKinds.newKind(String.class)).isPositive();
    assertThat(KeyKinds.of(null)).isEqualTo(KeyKinds.UNSORTABLE);
    assertThat(List.of(KeyKinds.of("a"), KeyKinds.of(1), KeyKinds.UNSORTABLE))
        .doesNotHaveDuplicates();
  }

  @Test
  void highBitsOfAHashCodeReachTheBucketNumber() {
    assertThat(HashTable.hash(0xC003_0001)).isEqualTo(0x0003_C002);
    assertThat(HashTable.hash(null)).isZero();
  }

  @Test
  void peekAnswersForChainsAndGivesUpOnTreesAndLoops() {
    IntFunction<Object> sameBucket = id -> 5 + 16 * id;
    fill(8, sameBucket);
    for (int id = 0; id < 8; id++) {
      assertThat(map.table.peek(5 + 16 * id)).isEqualTo(id + 1);
    }
    assertThat(map.table.peek(5 + 16 * 8)).isEqualTo(NONE);
    assertThat(map.table.peek(6)).isEqualTo(NONE);

    int[] links = map.table.links.clone();
    map.table.links[2] = map.table.buckets[5];
    assertThat(map.table.peek(5 + 16 * 8)).isEqualTo(HashIndex.UNKNOWN);

    map.table.links = links;
    fill(9, sameBucket);
    assertThat(map.table.peek(5)).isEqualTo(HashIndex.UNKNOWN);
  }

  @Test
  void clearDropsTheTrees() {
    fill(9, TestKeys::colliding);
    map.clear();
    assertThat(map.table.forest).isNull();
    Invariants.check(map.table);
  }

  private void fill(int count, IntFunction<Object> keys) {
    for (int id = 0; id < count; id++) {
      map.put(keys.apply(id), id);
    }
  }

  private final class Counted implements Comparable<Counted> {
    private final int id;

    Counted(int id) {
      this.id = id;
    }

    @Override
    public int compareTo(Counted other) {
      calls++;
      if (comparisonsLeft-- == 0) {
        throw new ArithmeticException();
      }
      return Integer.compare(id, other.id);
    }

    @Override
    public boolean equals(Object other) {
      calls++;
      return other instanceof Counted counted && counted.id == id;
    }

    @Override
    public int hashCode() {
      return 5;
    }
  }

  /** Not sortable, but equal to instances of two subclasses that are. */
  private static class Identified {
    final int id;

    Identified(int id) {
      this.id = id;
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Identified identified && identified.id == id;
    }

    @Override
    public final int hashCode() {
      return 5;
    }
  }

  private static final class Name extends Identified implements Comparable<Name> {
    Name(int id) {
      super(id);
    }

    @Override
    public int compareTo(Name other) {
      return Integer.compare(id, other.id);
    }
  }

  private static final class Alias extends Identified implements Comparable<Alias> {
    Alias(int id) {
      super(id);
    }

    @Override
    public int compareTo(Alias other) {
      return Integer.compare(other.id, id);
    }
  }
}
