package dev.lockstep.internal.iterator;

import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.collection.AnyKeyWithValue;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Cursor;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.ValueRemoval;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.report.Level;
import java.util.AbstractMap.SimpleEntry;
import java.util.Collection;
import java.util.Collections;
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

    backwards(deque, (d, a) -> Traversals.drain(d.descendingIterator()));
    backwards(set, (s, a) -> Traversals.drain(s.descendingIterator()));

    OperationTable<Iterator<Object>> iterator = new OperationTable<>(Facet.ITERATOR);
    iterator
        .query(Law.ITERATOR, "hasNext()", (i, a) -> i.hasNext())
        .under(IteratorRule::toAsk)
        .modelled(call -> cursor(call).remaining() > 0);
    iterator
        .query(Law.ITERATOR, "next()", (i, a) -> i.next())
        .under(IteratorRule::toMove)
        .modelled(IteratorOperations::next);
    iterator
        .command(Effect.REMOVE, Law.ITERATOR, "remove()", (i, a) -> i.remove())
        .when(call -> !cursor(call).isDrained())
        .under(IteratorRule::toWrite)
        .under(IteratorOperations::removalTerms)
        .modelled(IteratorOperations::remove);
    iterator
        .traversal(Law.ITERATOR, "drain($)", (i, a) -> Traversals.drain(i))
        .named("drain")
        .under(IteratorRule::toDrain)
        .modelled(call -> cursor(call).takeRest())
        .plainer("next()");
    iterator
        .traversal(
            Law.ITERATOR,
            "visited(action -> $.forEachRemaining(action))",
            (i, a) -> Traversals.visited(i::forEachRemaining))
        .under(IteratorRule::toDrain)
        .modelled(call -> cursor(call).takeRest())
        .plainer("drain()");
    return Stream.of(collection, deque, set, iterator)
        .flatMap(table -> table.operations().stream())
        .toList();
  }

  private static <T> void open(
      OperationTable<T> table, String template, Operation.Body<T> body, boolean descending) {
    table
        .view(Law.ITERATOR, template, body, made -> made.as(Iterator.class))
        .marked(Mark.LINEAR)
        .modelled(call -> new Cursor(call.handle(), descending));
  }

  private static <T> void backwards(OperationTable<T> table, Operation.Body<T> body) {
    table
        .traversal(Law.TRAVERSAL, "drain($.descendingIterator())", body)
        .marked(Mark.ITERATES, Mark.RACES_ONLY)
        .inRaces(WEAKLY_CONSISTENT)
        .modelled(call -> new Cursor(call.handle(), true).rest());
  }

  static Cursor cursor(Call call) {
    return (Cursor) call.handle().reference();
  }

  /**
   * The permitted next elements, each of which moves the cursor past itself.
   *
   * @param entry makes a handle of the element, if later steps can call it
   */
  private static Prediction advance(Cursor cursor, Prediction.Transition entry) {
    List<@Nullable Object> rest = cursor.lazyRest();
    Expected any = new Expected.OneOf(rest);
    return Prediction.of(cursor.isOrdered() ? new Expected.Value(rest.get(0)) : any)
        .nearMiss(any::permits, null)
        .thenMaking(
            outcome -> {
              cursor.take(outcome.value());
              return entry.follow(outcome);
            });
  }

  private static Object next(Call call) {
    Handle iterator = call.handle();
    Cursor cursor = cursor(call);
    if (cursor.remaining() == 0) {
      iterator.retire();
      return Expected.thrown(NoSuchElementException.class);
    } else if (iterator.projection() != Projection.ENTRIES || iterator.disturbance() != null) {
      return advance(cursor, outcome -> null);
    }
    return advance(
        cursor,
        outcome -> {
          Map.Entry<Object, Object> entry = Unchecked.cast(cursor.last());
          return call.made(Map.Entry.class, new SimpleEntry<>(entry)).as(Map.Entry.class);
        });
  }

  private static Terms removalTerms(Call call) {
    Cursor cursor = cursor(call);
    Handle source = cursor.source();
    if (!cursor.isRemovable()) {
      return Terms.USUAL;
    } else if (source.projection() == Projection.VALUES) {
      return knowsPlace(source) ? Terms.USUAL : AnyKeyWithValue.terms(source, cursor.last());
    }
    // There is no telling which of the equal elements goes, so the queue's order becomes unknown.
    boolean ambiguous =
        OrderRule.headDependsOnPast(call.profile())
            && !(source.isOrdered() && source.reference() instanceof List)
            && Collections.frequency(Unchecked.collection(source.reference()), cursor.last()) > 1;
    return ambiguous ? Terms.USUAL.leaving(Terms.Aftermath.BOUNDED) : Terms.USUAL;
  }

  /** An order that was only inferred does not decide which key a value belongs to. */
  private static boolean knowsPlace(Handle values) {
    Law order = values.orderLaw();
    return order != null && order.level(values.store().profile().traits()) != Level.NOTE;
  }

  private static @Nullable Object remove(Call call) {
    Cursor cursor = cursor(call);
    if (!cursor.isRemovable()) {
      return Expected.thrown(IllegalStateException.class);
    }
    Handle source = cursor.source();
    Object element = cursor.last();
    int index = cursor.removeLast();
    if (source.projection() == Projection.ENTRIES) {
      // By key: the entry may have been given a new value since.
      Unchecked.map(source.store().whole().reference())
          .remove(((Map.Entry<?, ?>) requireNonNull(element)).getKey());
    } else if (source.projection() == Projection.VALUES) {
      if (!knowsPlace(source)) {
        return AnyKeyWithValue.removal(source, element);
      }
      ValueRemoval.removeAt(source, index);
    } else if (source.isOrdered() && source.reference() instanceof List<?> list) {
      list.remove(index);
    } else {
      Unchecked.collection(source.reference()).remove(element);
    }
    return null;
  }
}
