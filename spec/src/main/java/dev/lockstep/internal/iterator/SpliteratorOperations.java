package dev.lockstep.internal.iterator;

import static dev.lockstep.internal.iterator.IteratorOperations.cursor;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Cursor;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.OperationTable;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Traversals;
import dev.lockstep.internal.trait.Trait;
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
            (call, reference) ->
                new Handle(call, reference, Spliterator.class, call.handle().projection()))
        .marked(Mark.LINEAR)
        .modelled(call -> new Cursor(call.handle(), false));

    OperationTable<Spliterator<Object>> spliterator = new OperationTable<>(Facet.SPLITERATOR);
    spliterator
        .query(Law.SPLITERATOR, "advance($)", (s, a) -> Traversals.advance(s))
        .named("tryAdvance")
        .when(IteratorValidity::mayAsk)
        .modelled(SpliteratorOperations::advance);
    spliterator
        .query(Law.SPLITERATOR, "getExactSizeIfKnown()", (s, a) -> s.getExactSizeIfKnown())
        .when(IteratorValidity::mayAsk)
        .when(call -> !cursor(call).isStarted())
        .modelled(SpliteratorOperations::exactSize);
    spliterator
        .traversal(
            Law.SPLITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (s, a) -> Traversals.visited(s::forEachRemaining))
        .when(IteratorValidity::mayAsk)
        .modelled(call -> cursor(call).takeRest());
    spliterator
        .traversal(Law.SPLITERATOR, "splitAndDrain($)", (s, a) -> Traversals.splitAndDrain(s))
        .named("trySplit")
        // Splitting may buffer entries, which a collection that reuses one cannot survive.
        .when(
            call ->
                call.handle().projection() != Projection.ENTRIES
                    || !call.profile().has(Trait.REUSES_ENTRIES))
        .when(IteratorValidity::mayAsk)
        .modelled(SpliteratorOperations::parts)
        .plainer("forEachRemaining()");
    return Stream.of(collection, spliterator)
        .flatMap(table -> table.operations().stream())
        .toList();
  }

  private static Object advance(Call call) {
    Cursor cursor = cursor(call);
    cursor.start();
    if (cursor.remaining() == 0) {
      return new ArrayList<>(List.of(false));
    }
    List<@Nullable Object> candidates = null;
    if (call.result() instanceof List<?> seen
        && seen.size() == 2
        && Objects.equals(seen.get(1), true)) {
      if (!(IteratorOperations.advance(call, seen.get(0)) instanceof Expected.OneOf others)) {
        return Expected.RETURNS;
      }
      candidates = others.values();
    }
    List<@Nullable Object> outcomes = new ArrayList<>();
    for (Object next : candidates == null ? cursor.rest() : candidates) {
      outcomes.add(new ArrayList<>(Arrays.asList(next, true)));
    }
    return new Expected.OneOf(cursor.isOrdered() ? outcomes.subList(0, 1) : outcomes);
  }

  private static Object exactSize(Call call) {
    cursor(call).start();
    return new Expected.OneOf(Arrays.asList((long) cursor(call).remaining(), -1L));
  }

  /** Only a spliterator that reports ORDERED must split off a prefix. */
  private static Object parts(Call call) {
    Handle handle = call.handle();
    handle.retire();
    boolean ordered =
        handle.isOrdered()
            && ((Spliterator<?>) handle.subject()).hasCharacteristics(Spliterator.ORDERED);
    return new Expected.Elements(cursor(call).takeRest(), ordered);
  }
}
