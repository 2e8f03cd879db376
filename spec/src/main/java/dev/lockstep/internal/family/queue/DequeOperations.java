package dev.lockstep.internal.family.queue;

import static dev.lockstep.internal.meaning.ResultForm.FOUND;
import static dev.lockstep.internal.meaning.ResultForm.KEY;
import static dev.lockstep.internal.meaning.ResultForm.RESIZED;
import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;

import dev.lockstep.internal.family.list.ListMeanings;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** The methods that Deque adds to Queue. The reference is a list. */
final class DequeOperations {
  private static final Expected NO_ELEMENT = Expected.thrown(NoSuchElementException.class);

  private DequeOperations() {}

  static List<Operation> all() {
    SpellingTable<Deque<Object>> deque = table(Facet.DEQUE);
    Stream.of(
            deque.modelCommand("prepend", "addFirst({element})", (d, a) -> d.addFirst(a.object(0))),
            deque
                .modelCommand("add", "addLast({element})", (d, a) -> d.addLast(a.object(0)))
                .plainer("offer(element)"),
            deque
                .modelCommand("prepend", "push({element})", (d, a) -> d.push(a.object(0)))
                .plainer("addFirst(element)"),
            deque
                .model(
                    "prepend",
                    RESIZED,
                    null,
                    "offerFirst({element})",
                    (d, a) -> d.offerFirst(a.object(0)))
                .marked(Mark.OFFERS)
                .plainer("addFirst(element)"),
            deque
                .model(
                    "add",
                    RESIZED,
                    null,
                    "offerLast({element})",
                    (d, a) -> d.offerLast(a.object(0)))
                .marked(Mark.OFFERS)
                .plainer("offer(element)", "addLast(element)"),
            deque
                .model("remove-first", KEY, null, "pollFirst()", (d, a) -> d.pollFirst())
                .plainer("poll()"),
            deque.model("remove-last", KEY, null, "pollLast()", (d, a) -> d.pollLast()),
            deque
                .model("remove-first", KEY, NO_ELEMENT, "removeFirst()", (d, a) -> d.removeFirst())
                .plainer("poll()", "pollFirst()"),
            deque
                .model("remove-last", KEY, NO_ELEMENT, "removeLast()", (d, a) -> d.removeLast())
                .plainer("pollLast()"),
            deque
                .model("remove-first", KEY, NO_ELEMENT, "pop()", (d, a) -> d.pop())
                .plainer("poll()", "removeFirst()"),
            deque
                .model("first", KEY, null, "peekFirst()", (d, a) -> d.peekFirst())
                .plainer("peek()"),
            deque.model("last", KEY, null, "peekLast()", (d, a) -> d.peekLast()),
            deque
                .model("first", KEY, NO_ELEMENT, "getFirst()", (d, a) -> d.getFirst())
                .plainer("peek()", "peekFirst()"),
            deque
                .model("last", KEY, NO_ELEMENT, "getLast()", (d, a) -> d.getLast())
                .plainer("peekLast()"))
        .forEach(definition -> definition.breaking(Law.ENDS));
    deque
        .model(
            "remove",
            FOUND,
            null,
            "removeFirstOccurrence({anyElement})",
            (d, a) -> d.removeFirstOccurrence(a.object(0)))
        .marked(Mark.LINEAR)
        .plainer("remove(anyElement)");
    deque.model(
        "remove-last-of",
        FOUND,
        null,
        "removeLastOccurrence({anyElement})",
        (d, a) -> d.removeLastOccurrence(a.object(0)));
    return deque.operations();
  }

  /** A table that can spell all that a queue's methods mean. */
  static <T> SpellingTable<T> table(Facet facet) {
    return new SpellingTable<>(
        facet,
        ATOMIC,
        CollectionMeanings.ADDITIONS,
        QueueMeanings.ALL,
        PositionMeanings.ALL,
        ListMeanings.ALL);
  }
}
