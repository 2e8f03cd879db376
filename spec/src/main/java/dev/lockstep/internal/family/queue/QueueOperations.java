package dev.lockstep.internal.family.queue;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.End;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The methods of Queue, whose head is whichever element the subject's traits say. */
public final class QueueOperations {
  private QueueOperations() {}

  public static List<Operation> all() {
    SpellingTable<Queue<Object>> queue = DequeOperations.table(Facet.QUEUE);
    queue
        .model(
            "add", ResultForm.NOT_FOUND, null, "offer({element})", (q, a) -> q.offer(a.object(0)))
        .marked(Mark.BASIC, Mark.OFFERS);
    queue
        .spell("poll", "poll()", (q, a) -> q.poll())
        .marked(Mark.BASIC)
        .modelled(call -> head(call, true));
    queue
        .spell("poll", "remove()", (q, a) -> q.remove())
        .modelled(call -> requiredHead(call, true))
        .plainer("poll()");
    queue
        .spell("peek", "peek()", (q, a) -> q.peek())
        .modelled(call -> head(call, false))
        .plainer("poll()");
    queue
        .spell("peek", "element()", (q, a) -> q.element())
        .modelled(call -> requiredHead(call, false))
        .plainer("poll()", "peek()");
    return queue.operations();
  }

  private static @Nullable Object requiredHead(Call call, boolean removes) {
    return call.handle().size() == 0
        ? Expected.thrown(NoSuchElementException.class)
        : head(call, removes);
  }

  /** What the head may be, and how the reference follows if it is removed. */
  public static @Nullable Object head(Call call, boolean removes) {
    Handle handle = call.handle();
    Collection<@Nullable Object> reference = Unchecked.collection(handle.reference());
    if (reference.isEmpty()) {
      return null;
    }
    Law discipline = OrderRule.discipline(handle);
    if (discipline == null) {
      Prediction any = Prediction.of(new Expected.OneOf(handle.elements()));
      return removes ? any.then(outcome -> reference.remove(outcome.value())) : any;
    }
    Object head = reference instanceof Queue<?> queue ? queue.peek() : End.FIRST.peek(handle);
    Prediction first =
        Prediction.of(head)
            .nearMiss(
                outcome ->
                    outcome instanceof Outcome.Returned && reference.contains(outcome.value()),
                discipline);
    return removes ? first.then(outcome -> removeHead(handle)) : first;
  }

  static void removeHead(Handle handle) {
    if (handle.reference() instanceof Queue<?> queue) {
      queue.poll();
    } else {
      End.FIRST.poll(handle);
    }
  }

  /** Whether the reference says which element the subject must give up next. */
  public static boolean hasKnownHead(Handle handle) {
    return OrderRule.discipline(handle) != null;
  }
}
