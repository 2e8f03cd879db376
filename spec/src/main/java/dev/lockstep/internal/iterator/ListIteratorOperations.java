package dev.lockstep.internal.iterator;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.OperationTable;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Traversals;
import java.util.List;
import java.util.ListIterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to get a ListIterator, and its methods. The reference is ArrayList's own. */
public final class ListIteratorOperations {
  private ListIteratorOperations() {}

  public static List<Operation> all() {
    Operation.Derivation opened =
        (call, reference) -> new Handle(call, reference, ListIterator.class, Projection.KEYS);
    OperationTable<List<Object>> list = new OperationTable<>(Facet.LIST);
    list.view(Law.ITERATOR, "listIterator()", (l, a) -> l.listIterator(), opened);
    list.view(
            Law.POSITION, "listIterator({position})", (l, a) -> l.listIterator(a.index(0)), opened)
        .plainer("listIterator()");

    OperationTable<ListIterator<Object>> iterator = new OperationTable<>(Facet.LIST_ITERATOR);
    iterator.query(Law.ITERATOR, "hasNext()", (i, a) -> i.hasNext()).when(IteratorValidity::mayAsk);
    iterator
        .query(Law.ITERATOR, "hasPrevious()", (i, a) -> i.hasPrevious())
        .when(IteratorValidity::mayAsk);
    iterator
        .query(Law.ITERATOR, "nextIndex()", (i, a) -> i.nextIndex())
        .when(IteratorValidity::mayAsk);
    iterator
        .query(Law.ITERATOR, "previousIndex()", (i, a) -> i.previousIndex())
        .when(IteratorValidity::mayAsk);
    iterator
        .query(Law.ITERATOR, "next()", (i, a) -> i.next())
        .when(IteratorValidity::mayMove)
        .modelled(ListIteratorOperations::move);
    iterator
        .query(Law.ITERATOR, "previous()", (i, a) -> i.previous())
        .when(IteratorValidity::mayMove)
        .modelled(ListIteratorOperations::move);
    iterator
        .command(Effect.REMOVE, Law.ITERATOR, "remove()", (i, a) -> i.remove())
        .when(IteratorValidity::mayWrite);
    iterator
        .command(Effect.REPLACE, Law.ITERATOR, "set({element})", (i, a) -> i.set(a.object(0)))
        .marked(Mark.QUIET)
        .when(IteratorValidity::mayWrite);
    iterator
        .command(Effect.INSERT, Law.ITERATOR, "add({element})", (i, a) -> i.add(a.object(0)))
        .when(IteratorValidity::mayWrite);
    iterator
        .traversal(
            Law.ITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (i, a) -> Traversals.visited(i::forEachRemaining))
        .marked(Mark.RARE)
        .when(IteratorValidity::mayAsk)
        .modelled(ListIteratorOperations::finish);
    return Stream.of(list, iterator).flatMap(table -> table.operations().stream()).toList();
  }

  /** What remove and set do after a move that failed is not specified. */
  private static @Nullable Object move(Call call) {
    if (call.thrown() != null) {
      call.handle().retire();
    }
    return call.invokeReference();
  }

  private static @Nullable Object finish(Call call) {
    call.handle().retire();
    return call.invokeReference();
  }
}
