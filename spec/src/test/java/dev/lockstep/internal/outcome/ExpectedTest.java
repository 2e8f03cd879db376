package dev.lockstep.internal.outcome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExpectedTest {
  private static final List<Object> A_AND_B = List.of("a", "b");

  @Test
  void eachSaysWhatItPermits() {
    assertThat(
            Stream.of(
                    Expected.RETURNS,
                    new Expected.Value(1),
                    new Expected.Instance(Object.class),
                    new Expected.Instance(Map.class),
                    new Expected.Elements(A_AND_B, true),
                    new Expected.Elements(A_AND_B, false),
                    new Expected.Elements(List.of(1), false),
                    new Expected.Unchanged(List.of(1)),
                    Expected.thrown(Error.class, Exception.class))
                .map(Expected::text))
        .containsExactly(
            "no exception",
            "1",
            "an object",
            "a Map",
            "[\"a\", \"b\"]",
            "[\"a\", \"b\"] in any order",
            "[1]",
            "the argument to stay [1]",
            "Error or Exception");
  }

  @Test
  void anUnchangedArgumentAllowsAnyResult() {
    Expected unchanged = new Expected.Unchanged(A_AND_B);

    assertThat(unchanged.permits(new Outcome.Returned(1, null))).isTrue();
    assertThat(unchanged.permits(new Outcome.ChangedArgument(A_AND_B, List.of()))).isFalse();
  }

  @Test
  void countsRememberWhatWasLeftAtEachPoint() {
    ElementCounts counts = new ElementCounts(A_AND_B);
    counts.take("a");
    counts.take("b");

    assertThat(
            List.of(
                counts.hadLeft("a", 0),
                counts.hadLeft("a", 1),
                counts.hadLeft("b", 1),
                counts.hadLeft("b", 2)))
        .containsExactly(true, false, true, false);
  }

  @Test
  void aTraversalSplitsIntoSixteenPartsAtMost() {
    int[] parts = {0};
    class Endless extends Spliterators.AbstractSpliterator<Integer> {
      private boolean given;

      Endless() {
        super(1, 0);
      }

      @Override
      public boolean tryAdvance(Consumer<? super Integer> action) {
        if (given) {
          return false;
        }
        given = true;
        action.accept(parts[0]++);
        return true;
      }

      @Override
      public Spliterator<Integer> trySplit() {
        return new Endless();
      }
    }

    assertThat(Traversals.splitAndDrain(new Endless())).hasSize(16);
  }

  /**
   * An entry whose key is its value has the hash code zero, which would make a plain set quadratic.
   */
  @Test
  void entriesWhoseHashCodesCollideAreNotComparedInPairs() {
    int[] comparisons = {0};
    record Counted(int id, List<int[]> count) {
      @Override
      public boolean equals(Object other) {
        count.get(0)[0]++;
        return other instanceof Counted that && that.id == id;
      }

      @Override
      public int hashCode() {
        return id;
      }
    }
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      Counted part = new Counted(i % 1000, List.<int[]>of(comparisons));
      entries.add(new AbstractMap.SimpleImmutableEntry<>(part, part));
    }

    List<Object> distinct = ElementCounts.distinct(entries);

    assertThat(new Expected.Including(List.of(), distinct).admits(entries)).isTrue();
    assertThat(comparisons[0]).isLessThan(20_000);
    assertThat(distinct).hasSize(1000);
  }

  @Test
  void anOptionalEntryMayBeOfAnyClass() {
    Expected.Including bounds = new Expected.Including(List.of(), List.of(Map.entry("a", 1)));

    assertThat(bounds.admits(List.of(new AbstractMap.SimpleImmutableEntry<>("a", 1)))).isTrue();
    assertThat(bounds.admits(List.of(new AbstractMap.SimpleImmutableEntry<>("a", 2)))).isFalse();
  }
}
