package dev.lockstep.internal.iterator;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Cursor;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.OperationTable;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Traversals;
import dev.lockstep.internal.model.ValueRemoval;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Level;
import java.util.AbstractMap.SimpleEntry;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to get an Iterator, and its methods. */
public final class IteratorOperations {
  private IteratorOperations() {}

  public static List<Operation> all() {
    OperationTable<Collection<Object>> collection = new OperationTable<>(Facet.COLLECTION);
    OperationTable<Deque<Object>> deque = new OperationTable<>(Facet.DEQUE);
    OperationTable<NavigableSet<Object>> set = new OperationTable<>(Facet.NAVIGABLE_SET);
    open(collection, "iterator()", (c, a) -> c.iterator(), false);
    open(deque, "descendingIterator()", (d, a) -> d.descendingIterator(), true);
    open(set, "descendingIterator()", (s, a) -> s.descendingIterator(), true);

    OperationTable<Iterator<Object>> iterator = new OperationTable<>(Facet.ITERATOR);
    iterator
        .query(Law.ITERATOR, "hasNext()", (i, a) -> i.hasNext())
        .when(IteratorValidity::mayAsk)
        .modelled(call -> cursor(call).remaining() > 0);
    iterator
        .query(Law.ITERATOR, "next()", (i, a) -> i.next())
        .when(IteratorValidity::mayMove)
        .modelled(IteratorOperations::next);
    iterator
        .command(Effect.REMOVE, Law.ITERATOR, "remove()", (i, a) -> i.remove())
        .when(call -> !cursor(call).isDrained())
        .when(IteratorValidity::mayWrite)
        .modelled(IteratorOperations::remove);
    iterator
        .traversal(Law.ITERATOR, "drain($)", (i, a) -> Traversals.drain(i))
        .named("drain")
        .when(IteratorValidity::mayDrain)
        .modelled(call -> cursor(call).takeRest())
        .plainer("next()");
    iterator
        .traversal(
            Law.ITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (i, a) -> Traversals.visited(i::forEachRemaining))
        .when(IteratorValidity::mayDrain)
        .modelled(call -> cursor(call).takeRest())
        .plainer("drain()");
    return Stream.of(collection, deque, set, iterator)
        .flatMap(table -> table.operations().stream())
        .toList();
  }

  private static <T> void open(
      OperationTable<T> table, String template, Operation.Body<T> body, boolean descending) {
    table
        .view(
            Law.ITERATOR,
            template,
            body,
            (call, reference) ->
                new Handle(call, reference, Iterator.class, call.handle().projection()))
        .marked(Mark.LINEAR)
        .modelled(call -> new Cursor(call.handle(), descending));
  }

  static Cursor cursor(Call call) {
    return (Cursor) call.handle().reference();
  }

  /** What may come next, once the subject has given {@code element} or thrown. */
  static Expected advance(Call call, @Nullable Object element) {
    Cursor cursor = cursor(call);
    if (call.thrown() == null && cursor.take(element)) {
      return Expected.RETURNS;
    }
    List<@Nullable Object> rest = cursor.rest();
    if (call.thrown() == null && rest.contains(element)) {
      call.faultOrder();
    }
    return new Expected.OneOf(cursor.isOrdered() ? rest.subList(0, 1) : rest);
  }

  private static Object next(Call call) {
    Handle iterator = call.handle();
    if (cursor(call).remaining() == 0) {
      iterator.retire();
      return Expected.thrown(NoSuchElementException.class);
    }
    Expected expected = advance(call, call.result());
    if (expected == Expected.RETURNS
        && iterator.projection() == Projection.ENTRIES
        && iterator.disturbance() == null) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) requireNonNull(call.result());
      call.make(
          new Handle(
              call, new SimpleEntry<Object, Object>(entry), Map.Entry.class, Projection.ENTRIES));
    }
    return expected;
  }

  private static @Nullable Object remove(Call call) {
    Cursor cursor = cursor(call);
    if (!cursor.isRemovable()) {
      return Expected.thrown(IllegalStateException.class);
    }
    Handle source = cursor.source();
    Object element = cursor.last();
    int index = cursor.removeLast();
    Law order = source.orderLaw();
    if (source.projection() == Projection.ENTRIES) {
      // By key: the entry may have been given a new value since.
      Unchecked.map(source.store().whole().reference())
          .remove(((Map.Entry<?, ?>) requireNonNull(element)).getKey());
    } else if (source.projection() == Projection.VALUES) {
      if (order != null && order.level(call.profile().traits()) != Level.NOTE) {
        ValueRemoval.removeAt(source, index);
      } else {
        ValueRemoval.removeOne(source, element);
      }
    } else if (order != null && source.reference() instanceof List<?> list) {
      list.remove(index);
    } else {
      Collection<@Nullable Object> reference = Unchecked.collection(source.reference());
      reference.remove(element);
      if (call.profile().kind() == Kind.QUEUE
          && !call.profile().has(Trait.PRIORITY)
          && reference.contains(element)) {
        // There is no telling which of the equal elements went, so the queue's order is unknown.
        call.endProgram();
      }
    }
    return null;
  }
}
