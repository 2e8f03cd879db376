package dev.lockstep.internal.iterator;

import static dev.lockstep.internal.iterator.IteratorOperations.cursor;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Cursor;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way to get a Spliterator, and its methods. */
public final class SpliteratorOperations {
  private SpliteratorOperations() {}

  public static List<Operation> all() {
    OperationTable<Collection<Object>> collection = new OperationTable<>(Facet.COLLECTION);
    collection
        .view(
            Law.SPLITERATOR,
            "spliterator()",
            (c, a) -> c.spliterator(),
            made -> made.as(Spliterator.class))
        .marked(Mark.LINEAR)
        .modelled(call -> new Cursor(call.handle(), false));

    OperationTable<Spliterator<Object>> spliterator = new OperationTable<>(Facet.SPLITERATOR);
    spliterator
        .query(Law.SPLITERATOR, "advance($)", (s, a) -> Traversals.advance(s))
        .named("tryAdvance")
        .under(IteratorRule::toAsk)
        .modelled(SpliteratorOperations::advance);
    spliterator
        .query(Law.SPLITERATOR, "getExactSizeIfKnown()", (s, a) -> s.getExactSizeIfKnown())
        .under(IteratorRule::toAsk)
        .when(call -> !cursor(call).isStarted())
        .modelled(SpliteratorOperations::exactSize);
    spliterator
        .traversal(
            Law.SPLITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (s, a) -> Traversals.visited(s::forEachRemaining))
        .under(IteratorRule::toAsk)
        .modelled(call -> started(call).takeRest());
    spliterator
        .traversal(Law.SPLITERATOR, "splitAndDrain($)", (s, a) -> Traversals.splitAndDrain(s))
        .named("trySplit")
        // Splitting may buffer entries, which a collection that reuses one cannot survive.
        .when(call -> !IteratorRule.reusesEntries(call))
        .under(IteratorRule::toAsk)
        .under(call -> Terms.asking((receiver, whole, result) -> reportsOrder(receiver)))
        .modelled(SpliteratorOperations::parts)
        .plainer("forEachRemaining()");
    return Stream.of(collection, spliterator)
        .flatMap(table -> table.operations().stream())
        .toList();
  }

  private static Cursor started(Call call) {
    cursor(call).start(call.handle().disturbance() == Law.LATE_BINDING);
    return cursor(call);
  }

  /** The result is a list of what the action was given, and then of what tryAdvance returned. */
  private static Object advance(Call call) {
    Cursor cursor = started(call);
    if (cursor.remaining() == 0) {
      return new ArrayList<>(List.of(false));
    }
    List<@Nullable Object> results = new ArrayList<>();
    cursor.rest().forEach(next -> results.add(new ArrayList<>(Arrays.asList(next, true))));
    return Prediction.of(new Expected.OneOf(cursor.isOrdered() ? results.subList(0, 1) : results))
        .nearMiss(new Expected.OneOf(results)::permits, null)
        .then(outcome -> cursor.take(Unchecked.list(outcome.value()).get(0)));
  }

  private static Object exactSize(Call call) {
    return new Expected.OneOf(Arrays.asList((long) started(call).remaining(), -1L));
  }

  private static Object reportsOrder(Object spliterator) {
    return ((Spliterator<?>) spliterator).hasCharacteristics(Spliterator.ORDERED);
  }

  /** Only a spliterator that reports ORDERED must split off a prefix. */
  private static Object parts(Call call) {
    call.handle().retire();
    Expected.Elements all =
        new Expected.Elements(started(call).takeRest(), call.handle().isOrdered());
    return Prediction.of(all)
        .or(
            outcome ->
                outcome instanceof Outcome.Returned returned
                    && Objects.equals(returned.answer(), false)
                    && all.admitsInAnyOrder(returned.value()));
  }
}
