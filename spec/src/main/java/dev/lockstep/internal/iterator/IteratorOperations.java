package dev.lockstep.internal.iterator;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Casts;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Cursor;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Face;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Table;
import dev.lockstep.internal.model.Traversals;
import dev.lockstep.internal.model.Values;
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
    Table<Collection<Object>> collection = new Table<>(Facet.COLLECTION);
    Table<Deque<Object>> deque = new Table<>(Facet.DEQUE);
    Table<NavigableSet<Object>> set = new Table<>(Facet.NAVIGABLE_SET);
    open(collection, "iterator()", (c, a) -> c.iterator(), false);
    open(deque, "descendingIterator()", (d, a) -> d.descendingIterator(), true);
    open(set, "descendingIterator()", (s, a) -> s.descendingIterator(), true);

    Table<Iterator<Object>> iterator = new Table<>(Facet.ITERATOR);
    iterator
        .query(Law.ITERATOR, "hasNext()", (i, a) -> i.hasNext())
        .when(Standing::mayAsk)
        .modelled(call -> cursor(call).remaining() > 0);
    iterator
        .query(Law.ITERATOR, "next()", (i, a) -> i.next())
        .when(Standing::mayMove)
        .modelled(IteratorOperations::next);
    iterator
        .command(Effect.REMOVE, Law.ITERATOR, "remove()", (i, a) -> i.remove())
        .when(call -> !cursor(call).isDrained())
        .when(Standing::mayWrite)
        .modelled(IteratorOperations::remove);
    iterator
        .traversal(Law.ITERATOR, "drain($)", (i, a) -> Traversals.drain(i))
        .named("drain")
        .when(Standing::mayDrain)
        .modelled(call -> cursor(call).takeRest())
        .plainer("next()");
    iterator
        .traversal(
            Law.ITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (i, a) -> Traversals.visited(i::forEachRemaining))
        .when(Standing::mayDrain)
        .modelled(call -> cursor(call).takeRest())
        .plainer("drain()");
    return Stream.of(collection, deque, set, iterator)
        .flatMap(table -> table.operations().stream())
        .toList();
  }

  private static <T> void open(
      Table<T> table, String template, Operation.Body<T> body, boolean descending) {
    table
        .view(
            Law.ITERATOR,
            template,
            body,
            (call, twin) -> new Handle(call, twin, Iterator.class, call.handle().face()))
        .marked(Mark.LINEAR)
        .modelled(call -> new Cursor(call.handle(), descending));
  }

  static Cursor cursor(Call call) {
    return (Cursor) call.handle().twin();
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
        && iterator.face() == Face.ENTRIES
        && iterator.disturbance() == null) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) requireNonNull(call.result());
      call.make(
          new Handle(call, new SimpleEntry<Object, Object>(entry), Map.Entry.class, Face.ENTRIES));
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
    if (source.face() == Face.ENTRIES) {
      // By key: the entry may have been given a new value since.
      Casts.map(source.store().whole().twin())
          .remove(((Map.Entry<?, ?>) requireNonNull(element)).getKey());
    } else if (source.face() == Face.VALUES) {
      if (order != null && order.level(call.profile().traits()) != Level.NOTE) {
        Values.removeAt(source, index);
      } else {
        Values.removeOne(source, element);
      }
    } else if (order != null && source.twin() instanceof List<?> list) {
      list.remove(index);
    } else {
      Collection<@Nullable Object> twin = Casts.collection(source.twin());
      twin.remove(element);
      if (call.profile().kind() == Kind.QUEUE
          && !call.profile().has(Trait.PRIORITY)
          && twin.contains(element)) {
        // There is no telling which of the equal elements went, so the queue's order is unknown.
        call.endProgram();
      }
    }
    return null;
  }
}
