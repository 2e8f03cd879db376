package dev.lockstep.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.collection.ValueOperations;
import dev.lockstep.internal.iterator.IteratorOperations;
import dev.lockstep.internal.iterator.ListIteratorOperations;
import dev.lockstep.internal.iterator.SpliteratorOperations;
import dev.lockstep.internal.reference.End;
import dev.lockstep.internal.sequenced.SequencedOperations;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The subject and the reference run the same body, so no comparison of the two shows a body that is
 * wrong. Here each of those that do more than pass a result on meets a known answer.
 */
class OperationBodiesTest {
  @Test
  void commandsMakeTheirCall() {
    List<Object> list = new ArrayList<>(List.of("d", "b"));
    Map<Object, Object> map = new HashMap<>(Map.of("a", 1));

    apply("list.add(position,element)", list, 1, "c");
    apply("list.add(position,element)", list, 0, "h");
    assertThat(list).containsExactly("h", "d", "c", "b");
    apply("list.sort.comparator()", list);
    assertThat(list).containsExactly("h", "d", "b", "c");
    apply("list.sort()", list);
    assertThat(list).containsExactly("b", "c", "d", "h");
    apply("collection.clear()", list);
    apply("map.clear()", map);
    assertThat(List.of(list.size(), map.size())).containsOnly(0);
  }

  @Test
  void anIteratorRemovesWhatTheFilterPicks() {
    List<Object> list = new ArrayList<>(List.of("a", "b"));
    Predicate<Object> isA = "a"::equals;

    assertThat(apply("collection.iterator.remove(filter)", list, isA)).isEqualTo(true);
    assertThat(apply("collection.iterator.remove(filter)", list, isA)).isEqualTo(false);
    assertThat(list).containsExactly("b");
  }

  @Test
  void arraysAreToldApartAndScribbledOn() {
    Object[] exposed = {"a"};
    Collection<Object> leaking =
        new ArrayList<>() {
          @Override
          public Object[] toArray() {
            return exposed;
          }
        };

    apply("collection.toArray.fill()", leaking);

    assertThat(exposed).containsOnlyNulls();
    assertThat(apply("collection.toArray(typedArray)", List.of("a"), (Object) new String[1]))
        .isEqualTo("the given array");
    assertThat(apply("collection.toArray(typedArray)", List.of("a"), (Object) new String[0]))
        .isEqualTo("a new String[]");
  }

  @Test
  void aStreamIsRunWithItsAction() {
    List<Object> seen = new ArrayList<>();

    apply("collection.stream(clearer)", List.of("a"), (Consumer<Object>) seen::add);

    assertThat(seen).containsExactly("a");
  }

  @Test
  void theRulesOfObjectAreAsked() {
    Object fickle =
        new Object() {
          private int hash;

          @Override
          public boolean equals(Object other) {
            return false;
          }

          @Override
          public int hashCode() {
            return hash++;
          }
        };

    assertThat(apply("collection.equals.self()", fickle)).isEqualTo(false);
    assertThat(apply("collection.hashCode.stable()", fickle)).isEqualTo(false);
  }

  @Test
  void aSelfCheckNamesWhatDisagrees() {
    class Listed extends AbstractSet<Object> {
      private final List<Object> elements;
      private final int size;

      Listed(int size, Object... elements) {
        this.elements = List.of(elements);
        this.size = size;
      }

      @Override
      public Iterator<Object> iterator() {
        return elements.iterator();
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public boolean contains(Object element) {
        return true;
      }
    }

    assertThat(
            Stream.of(new Listed(2, "a"), new Listed(2, "a", "a"), new Listed(1, "a"))
                .map(set -> apply("whole.selfCheck(keys)", set, List.of("b"))))
        .containsExactly(
            "size 2, with 1 elements",
            "a key that comes twice",
            "lookup and traversal differ on b");
  }

  @ParameterizedTest
  @CsvSource({
    // Whether the whole is SUBSIZED, whether the prefix is SIZED, and the error in each estimate.
    "true, true, 0, 0, true",
    "true, false, 1, 0, false",
    "true, true, 0, 1, false",
    "false, true, 1, 0, false",
    "false, true, 0, 1, true",
    "false, false, 1, 1, true"
  })
  void onlyAPartThatClaimsItsSizeMustKnowIt(
      boolean subsized, boolean sized, int prefixError, int restError, boolean holds) {
    class Part extends Spliterators.AbstractSpliterator<Object> {
      Part(int estimate, int traits) {
        super(estimate, traits & ~SIZED);
        this.traits = traits;
      }

      private final int traits;

      @Override
      public int characteristics() {
        return traits;
      }

      @Override
      public boolean tryAdvance(Consumer<Object> action) {
        return false;
      }

      @Override
      public Spliterator<Object> trySplit() {
        return new Part(prefixError, sized ? SIZED : 0);
      }
    }
    Collection<Object> collection =
        new ArrayList<>() {
          @Override
          public Spliterator<Object> spliterator() {
            return new Part(restError, subsized ? Spliterator.SUBSIZED : 0);
          }
        };

    assertThat(apply("collection.spliterator.trySplit()", collection)).isEqualTo(holds);
  }

  @Test
  void aSerialCopyPinsWhatItReads() {
    List<Object> pinned = new ArrayList<>();

    Object copy =
        apply(
            "whole.serialize(pins)+",
            new ArrayList<>(List.of("a")),
            (Consumer<Object>) pinned::add);

    assertThat(pinned).containsExactly("a", copy);
  }

  @Test
  void eachTableThatIsJoinedFromSeveralHasThemAll() {
    assertThat(
            Stream.of(
                    IteratorOperations.all(),
                    ListIteratorOperations.all(),
                    SpliteratorOperations.all(),
                    ValueOperations.all(),
                    SequencedOperations.ofMaps())
                .flatMap(List::stream)
                .map(Operation::id))
        .contains(
            "iterator.next()",
            "list_iterator.next()",
            "spliterator.trySplit()",
            "map.toString()",
            "sequenced_map.putFirst(key,value)")
        .allMatch(id -> Catalog.find(id).isPresent());
    assertThat(End.FIRST.word()).isEqualTo("First");
  }

  private static Object apply(String id, Object receiver, Object... arguments) {
    return Catalog.get(id).apply(receiver, Arguments.of(arguments));
  }
}
