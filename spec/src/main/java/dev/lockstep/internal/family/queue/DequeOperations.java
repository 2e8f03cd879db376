package dev.lockstep.internal.family.queue;

import static dev.lockstep.internal.reference.End.FIRST;
import static dev.lockstep.internal.reference.End.LAST;
import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.reference.End;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that Deque adds to Queue. The reference is a list. */
public final class DequeOperations {
  private DequeOperations() {}

  public static List<Operation> all() {
    OperationTable<Deque<Object>> deque = new OperationTable<>(Facet.DEQUE, ATOMIC);
    deque
        .command(INSERT, Law.ENDS, "addFirst({element})", (d, a) -> d.addFirst(a.object(0)))
        .modelled(call -> add(call, FIRST));
    deque
        .command(INSERT, Law.ENDS, "addLast({element})", (d, a) -> d.addLast(a.object(0)))
        .modelled(call -> add(call, LAST))
        .plainer("offer(element)");
    deque
        .command(INSERT, Law.ENDS, "push({element})", (d, a) -> d.push(a.object(0)))
        .modelled(call -> add(call, FIRST))
        .plainer("addFirst(element)");
    deque
        .change(INSERT, Law.ENDS, "offerFirst({element})", (d, a) -> d.offerFirst(a.object(0)))
        .marked(Mark.OFFERS)
        .modelled(call -> add(call, FIRST))
        .plainer("addFirst(element)");
    deque
        .change(INSERT, Law.ENDS, "offerLast({element})", (d, a) -> d.offerLast(a.object(0)))
        .marked(Mark.OFFERS)
        .modelled(call -> add(call, LAST))
        .plainer("offer(element)", "addLast(element)");
    deque
        .change(REMOVE, Law.ENDS, "pollFirst()", (d, a) -> d.pollFirst())
        .modelled(call -> FIRST.poll(call.handle()))
        .plainer("poll()");
    deque
        .change(REMOVE, Law.ENDS, "pollLast()", (d, a) -> d.pollLast())
        .modelled(call -> LAST.poll(call.handle()));
    deque
        .change(REMOVE, Law.ENDS, "removeFirst()", (d, a) -> d.removeFirst())
        .modelled(call -> FIRST.remove(call.handle()))
        .plainer("poll()", "pollFirst()");
    deque
        .change(REMOVE, Law.ENDS, "removeLast()", (d, a) -> d.removeLast())
        .modelled(call -> LAST.remove(call.handle()))
        .plainer("pollLast()");
    deque
        .change(REMOVE, Law.ENDS, "pop()", (d, a) -> d.pop())
        .modelled(call -> FIRST.remove(call.handle()))
        .plainer("poll()", "removeFirst()");
    deque
        .query(Law.ENDS, "peekFirst()", (d, a) -> d.peekFirst())
        .modelled(call -> FIRST.peek(call.handle()))
        .plainer("peek()");
    deque
        .query(Law.ENDS, "peekLast()", (d, a) -> d.peekLast())
        .modelled(call -> LAST.peek(call.handle()));
    deque
        .query(Law.ENDS, "getFirst()", (d, a) -> d.getFirst())
        .modelled(call -> FIRST.get(call.handle()))
        .plainer("peek()", "peekFirst()");
    deque
        .query(Law.ENDS, "getLast()", (d, a) -> d.getLast())
        .modelled(call -> LAST.get(call.handle()))
        .plainer("peekLast()");
    deque
        .change(
            REMOVE,
            Law.REMOVAL,
            "removeFirstOccurrence({anyElement})",
            (d, a) -> d.removeFirstOccurrence(a.object(0)))
        .marked(Mark.LINEAR)
        .modelled(call -> reference(call).remove(call.referenceArguments().object(0)))
        .plainer("remove(anyElement)");
    deque
        .change(
            REMOVE,
            Law.REMOVAL,
            "removeLastOccurrence({anyElement})",
            (d, a) -> d.removeLastOccurrence(a.object(0)))
        .marked(Mark.LINEAR)
        .modelled(
            call ->
                References.reversed(reference(call)).remove(call.referenceArguments().object(0)));
    return deque.operations();
  }

  static Object add(Call call, End end) {
    end.insert(call.handle(), call.key(0), null);
    return true;
  }

  private static List<@Nullable Object> reference(Call call) {
    return Unchecked.list(call.handle().reference());
  }
}
