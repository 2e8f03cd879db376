package dev.lockstep.internal.generate;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.List;
import java.util.ListIterator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one iterator a long way, changing things through it. Chance alone would soon disturb it.
 */
final class IteratorWalk {
  /** Removing by value costs the reference a search. */
  private static final int MOST_VALUES = 64;

  static final Operation KEY_SET = Catalog.get("map.keySet()+");
  private static final List<Operation> VIEWS =
      List.of(KEY_SET, Catalog.get("map.entrySet()+"), Catalog.get("map.values()+"));
  private static final Operation ITERATOR = Catalog.get("collection.iterator()+");
  private static final List<Operation> OTHER_ITERATORS =
      operations(
          "deque.descendingIterator()+",
          "navigable_set.descendingIterator()+",
          "list.listIterator(position)+");
  private static final Operation HAS_NEXT = Catalog.get("iterator.hasNext()");
  private static final Operation NEXT = Catalog.get("iterator.next()");
  private static final Operation REMOVE = Catalog.get("iterator.remove()");
  private static final Operation THE_REST = Catalog.get("iterator.forEachRemaining()");
  private static final Operation SET_VALUE = Catalog.get("entry.setValue(value)");
  private static final Operation GET_VALUE = Catalog.get("entry.getValue()");
  private static final Operation FORWARD = Catalog.get("list_iterator.next()");
  private static final Operation BACK = Catalog.get("list_iterator.previous()");
  private static final List<Operation> EDITS =
      operations(
          "list_iterator.remove()", "list_iterator.add(element)", "list_iterator.set(element)");
  private static final List<Operation> QUESTIONS =
      operations(
          "list_iterator.hasNext()", "list_iterator.hasPrevious()", "list_iterator.nextIndex()");

  /** Carries out an operation, and gives the handle that it made, if any. */
  interface Caller {
    @Nullable Handle call(Handle receiver, Operation operation);
  }

  private final Caller caller;
  private final SplittableRandom random;

  /** In eighths, how many of the elements are changed. */
  private final int share;

  IteratorWalk(Caller caller, SplittableRandom random) {
    this.caller = caller;
    this.random = random;
    this.share = 1 + random.nextInt(8);
  }

  void over(Handle container) {
    Handle source =
        container.has(Facet.MAP)
            ? caller.call(
                container, VIEWS.get(random.nextInt(container.size() > MOST_VALUES ? 2 : 3)))
            : container;
    if (source == null) {
      return;
    }
    Operation opening = ITERATOR;
    for (Operation other : OTHER_ITERATORS) {
      opening =
          source.has(other.facet()) && random.nextInt(3) < (other.facet() == Facet.LIST ? 2 : 1)
              ? other
              : opening;
    }
    Handle iterator = caller.call(source, opening);
    if (iterator != null && iterator.has(Facet.LIST_ITERATOR)) {
      toAndFro(iterator, Math.min(2 * source.size() + 2, 200));
    } else if (iterator != null) {
      toTheEnd(iterator, source.size());
    }
  }

  private void toTheEnd(Handle iterator, int size) {
    boolean asks = random.nextBoolean();
    boolean looksAhead = random.nextInt(4) == 0;
    boolean replaces = random.nextBoolean();
    int leftToBulk = random.nextInt(4) == 0 ? random.nextInt(size + 1) : 0;
    for (int left = size; left > leftToBulk; left--) {
      if (asks) {
        caller.call(iterator, HAS_NEXT);
      }
      Handle entry = caller.call(iterator, NEXT);
      if (looksAhead) {
        caller.call(iterator, HAS_NEXT);
      }
      if (entry != null && replaces && random.nextInt(8) < share) {
        caller.call(entry, SET_VALUE);
        caller.call(entry, GET_VALUE);
      }
      if (random.nextInt(entry != null && replaces ? 32 : 8) < share) {
        caller.call(iterator, REMOVE);
      }
    }
    caller.call(iterator, leftToBulk > 0 ? THE_REST : HAS_NEXT);
  }

  private void toAndFro(Handle iterator, int moves) {
    ListIterator<?> reference = (ListIterator<?>) iterator.reference();
    int favourite = random.nextInt(EDITS.size());
    boolean forward = random.nextBoolean();
    for (int move = 0; move < moves; move++) {
      forward =
          reference.hasNext() && (!reference.hasPrevious() || forward == (random.nextInt(4) > 0));
      caller.call(iterator, forward ? FORWARD : BACK);
      if (random.nextInt(12) < share) {
        caller.call(
            iterator, EDITS.get(random.nextBoolean() ? favourite : random.nextInt(EDITS.size())));
      }
      if (random.nextInt(4) == 0) {
        caller.call(iterator, QUESTIONS.get(random.nextInt(QUESTIONS.size())));
      }
    }
  }

  private static List<Operation> operations(String... ids) {
    return Stream.of(ids).map(Catalog::get).toList();
  }
}
