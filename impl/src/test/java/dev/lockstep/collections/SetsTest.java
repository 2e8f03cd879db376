package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import org.junit.jupiter.api.Test;

class SetsTest {
  private final ChainedHashSet<String> chained = new ChainedHashSet<>(List.of("b", "a", "b"));
  private final OrderedHashSet<String> ordered = new OrderedHashSet<>(List.of("b", "a", "b"));

  @Test
  void addSaysWhetherTheElementWasNewAndKeepsItsPlace() {
    for (Set<String> set : List.<Set<String>>of(chained, ordered)) {
      assertThat(set.add("b")).isFalse();
      assertThat(set.add(null)).isTrue();
      assertThat(set).containsExactlyInAnyOrder("a", "b", null);
    }
    assertThat(ordered).containsExactly("b", "a", null);
  }

  @Test
  void aCloneIsIndependent() {
    List<Set<String>> clones = List.of(chained.clone(), ordered.clone());
    chained.clear();
    ordered.clear();
    assertThat(clones).containsOnly(Set.of("a", "b"));
  }

  @Test
  void addingAtAnEndMovesAPresentElement() {
    ordered.addFirst("a");
    ordered.addLast("c");
    assertThat(ordered).containsExactly("a", "b", "c");
    ordered.addLast("a");
    assertThat(ordered).containsExactly("b", "c", "a");
  }

  @Test
  void theReversedViewIsLive() {
    OrderedSet<String> reversed = ordered.reversed();
    reversed.addFirst("last");
    reversed.addLast("first");
    reversed.add("added");
    assertThat(ordered).containsExactly("first", "b", "a", "last", "added");
    assertThat(reversed).containsExactly("added", "last", "a", "b", "first");
    assertThat(reversed.reversed()).isSameAs(ordered);
    assertThat(reversed.spliterator().hasCharacteristics(Spliterator.ORDERED)).isTrue();
  }
}
