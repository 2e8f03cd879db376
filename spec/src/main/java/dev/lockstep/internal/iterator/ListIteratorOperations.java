package dev.lockstep.internal.iterator;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to get a ListIterator, and its methods. The reference is ArrayList's own. */
public final class ListIteratorOperations {
  private ListIteratorOperations() {}

  public static List<Operation> all() {
    Operation.Derivation opened = made -> made.as(ListIterator.class, Projection.KEYS);
    OperationTable<List<Object>> list = new OperationTable<>(Facet.LIST);
    list.view(Law.ITERATOR, "listIterator()", (l, a) -> l.listIterator(), opened);
    list.view(
            Law.POSITION, "listIterator({position})", (l, a) -> l.listIterator(a.index(0)), opened)
        .plainer("listIterator()");

    OperationTable<ListIterator<Object>> iterator = new OperationTable<>(Facet.LIST_ITERATOR);
    iterator.query(Law.ITERATOR, "hasNext()", (i, a) -> i.hasNext()).under(IteratorRule::toAsk);
    iterator
        .query(Law.ITERATOR, "hasPrevious()", (i, a) -> i.hasPrevious())
        .under(IteratorRule::toAsk);
    iterator.query(Law.ITERATOR, "nextIndex()", (i, a) -> i.nextIndex()).under(IteratorRule::toAsk);
    iterator
        .query(Law.ITERATOR, "previousIndex()", (i, a) -> i.previousIndex())
        .under(IteratorRule::toAsk);
    iterator
        .query(Law.ITERATOR, "next()", (i, a) -> i.next())
        .under(IteratorRule::toMove)
        .modelled(ListIteratorOperations::move);
    iterator
        .query(Law.ITERATOR, "previous()", (i, a) -> i.previous())
        .under(IteratorRule::toMove)
        .modelled(ListIteratorOperations::move);
    iterator
        .command(Effect.REMOVE, Law.ITERATOR, "remove()", (i, a) -> i.remove())
        .under(IteratorRule::toWrite);
    iterator
        .command(Effect.REPLACE, Law.ITERATOR, "set({element})", (i, a) -> i.set(a.object(0)))
        .marked(Mark.QUIET)
        .under(IteratorRule::toWrite);
    iterator
        .command(Effect.INSERT, Law.ITERATOR, "add({element})", (i, a) -> i.add(a.object(0)))
        .under(IteratorRule::toWrite);
    iterator
        .traversal(
            Law.ITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (i, a) -> Traversals.visited(i::forEachRemaining))
        .marked(Mark.RARE)
        .under(IteratorRule::toAsk)
        .modelled(ListIteratorOperations::finish);
    return Stream.of(list, iterator).flatMap(table -> table.operations().stream()).toList();
  }

  /** What remove and set do after a move that failed is not specified. */
  private static @Nullable Object move(Call call) {
    try {
      return call.invokeReference();
    } catch (NoSuchElementException atTheEnd) {
      call.handle().retire();
      throw atTheEnd;
    }
  }

  private static @Nullable Object finish(Call call) {
    call.handle().retire();
    return call.invokeReference();
  }
}
