package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.collection.AnyKeyWithValue;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Cursor;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.sorted.Ranges;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the oracle tells the runner and the generator, beside its rulings. */
class ExpectationOracleTest {
  private static final Outcome.Thrown NULL_POINTER =
      new Outcome.Thrown(NullPointerException.class, Outcome.Grounds.UNKNOWN);

  @Test
  void itForeseesTheRefusalThatAnArgumentInvites() {
    Scene scene = Scene.after("sorted[a,b]", "headMap b");

    assertThat(scene.expectation("get null").foreseenRefusal())
        .contains(NullPointerException.class);
    assertThat(scene.expectation("get a FOREIGN").foreseenRefusal())
        .contains(ClassCastException.class);
    assertThat(scene.expectation("put c").foreseenRefusal())
        .contains(IllegalArgumentException.class);
    assertThat(scene.expectation("put a").foreseenRefusal()).isEmpty();
  }

  @Test
  void aRefusalThatIsOwedOrLicensedNeedsNoExperiment() {
    Scene scene = Scene.after("list[a]", "");

    assertThat(scene.expectation("addAll NULL").permitsRefusal(NULL_POINTER)).isTrue();
    assertThat(scene.expectation("add null").permitsRefusal(NULL_POINTER)).isTrue();
    assertThat(scene.expectation("add b").permitsRefusal(NULL_POINTER)).isFalse();
  }

  @Test
  void boundsAreWrongIfTheyCrossOrLeaveTheView() {
    Scene scene = Scene.after("sorted[a,b,c]", "headMap c");

    assertThat(scene.expectation("!subMap b a").hasWrongBounds()).isTrue();
    assertThat(scene.expectation("headMap d").hasWrongBounds()).isTrue();
    assertThat(scene.expectation("headMap b").hasWrongBounds()).isFalse();
    assertThat(scene.expectation("headMap c").hasWrongBounds()).isFalse();
    assertThat(scene.expectation("put d").hasWrongBounds()).isFalse();
    assertThat(scene.expectation("!subMap crash b").hasWrongBounds()).isFalse();
  }

  @Test
  void aViewOfARangeHasTheBoundsOfThatRange() {
    Handle entries = Scene.after("sorted[a,b,c]", "headMap b; entrySet").latest();
    assertThat(Ranges.excludes(entries, "c")).isTrue();
    assertThat(Ranges.excludes(entries, "a")).isFalse();
    assertThat(Ranges.excludes(Scene.after("map[a]", "entrySet").latest(), "c")).isFalse();
  }

  @Test
  void aLookupThatCrashesIsNoSignThatItsKeyWasRemoved() {
    Handle values = Scene.after("map[a,b]", "put b=1; values").latest();
    Map<Object, Object> crashing = new TreeMap<>(Map.of(1, 1));
    assertThat(AnyKeyWithValue.terms(values, 1).question().ask(values, crashing, null))
        .isEqualTo(0);
  }

  @Test
  void contentsAreKnownUnlessACallMayStopMidway() {
    Scene scene = Scene.after("list[a]", "");

    assertThat(scene.expectation("add b").leavesContentsKnown()).isTrue();
    assertThat(scene.expectation("removeIf a THROWS_MIDWAY").leavesContentsKnown()).isFalse();
  }

  @Test
  void aRulingSaysWhetherTheSizeChanged() {
    assertThat(
            Stream.of("add b", "add a", "size")
                .map(step -> Scene.after("set[a]", step).run().latest().ruling().resized()))
        .containsExactly(true, false, false);
  }

  @Test
  void theLawsThatAppliedAreThoseOfTheCallsAndOfTheirOrder() {
    assertThat(Scene.after("set[a] insertion-order", "size").run().laws())
        .containsExactlyInAnyOrder(Law.SIZE, Law.INSERTION_ORDER);
    assertThat(Scene.after("queue[a] fifo", "peek").run().laws())
        .containsExactlyInAnyOrder(Law.QUEUE_HEAD, Law.FIFO);
  }

  @Test
  void aCallIsNamedByTheWayToItsReceiver() {
    Scene scene = Scene.after("map[a,b]", "entrySet; iterator; next");

    assertThat(scene.expectation("remove").call().name()).isEqualTo("entrySet.iterator.remove");
    assertThat(scene.expectation("@getValue").call().name()).isEqualTo("entry.getValue");
    assertThat(scene.latest().size()).isEqualTo(2);
    assertThat(((Cursor) scene.latest().reference()).length()).isEqualTo(2);
  }

  @Test
  void laterStepsAreGivenTheLiteralAndNotACopyThatWasStored() {
    Handle copied = Scene.after("set", "add a ALIAS").latest();

    assertThat(copied.heldRows().get(0).key()).isNotSameAs("a");
    assertThat(copied.rows().get(0).key()).isSameAs("a");
  }

  @Test
  void aStoreIsWatchedFromAnIteratorUntilAStructuralChangeOutsideIt() {
    assertThat(
            Stream.of(
                    "iterator; !add a",
                    "iterator; next; remove",
                    "iterator; !add c",
                    "spliterator; !add c; tryAdvance")
                .map(
                    script ->
                        Scene.after("set[a,b] late-binding", script).latest().store().isWatched()))
        .containsExactly(true, true, false, true);
  }

  @Test
  void aNumberThatAListRemovesIsPrintedSoThatItIsNoIndex() {
    assertThat(
            Stream.of("list", "set")
                .map(kind -> Scene.after(kind, "").expectation("remove 1").call())
                .map(call -> call.operation().source(call, "it", null)))
        .containsExactly("it.remove(Integer.valueOf(1))", "it.remove(1)");
  }

  @Test
  void everyFormOfEveryCallOnAContainerCanBePrinted() {
    VariableNames names =
        new VariableNames() {
          @Override
          public String of(Handle handle) {
            return "it";
          }

          @Override
          public String newSubject(List<Row> contents) {
            return "create()";
          }
        };
    for (String subject : List.of("sorted[a,b]", "list[a,b]", "set[a,b]", "queue[a,b]")) {
      Handle handle = Scene.after(subject, "").latest();
      List<Row> rows =
          new Series(ElementType.STRING, ElementType.INTEGER, Series.Direction.RISING, 0, 3);
      for (Operation operation : Catalog.of(handle.facets())) {
        // These subjects have no other constructors.
        for (Variant variant :
            operation.params().contains(Param.MAKER)
                ? List.<Variant>of()
                : Stream.concat(Stream.of(Variant.PLAIN), operation.variants().stream()).toList()) {
          Call call = new Call(Step.of(1, handle.id(), operation, rows, variant, 1, 2), handle);

          assertThat(operation.source(call, "it", names))
              .as("%s %s", operation, variant)
              .isNotBlank()
              .doesNotContainPattern("\\{[a-z]\\w*}");
        }
      }
    }
  }
}
