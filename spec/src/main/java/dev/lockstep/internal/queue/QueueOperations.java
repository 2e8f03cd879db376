package dev.lockstep.internal.queue;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.End;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.OperationTable;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The methods of Queue, whose head is whichever element the subject's traits say. */
public final class QueueOperations {
  private QueueOperations() {}

  public static List<Operation> all() {
    OperationTable<Queue<Object>> queue = new OperationTable<>(Facet.QUEUE);
    queue
        .change(Effect.INSERT, Law.INSERTION, "offer({element})", (q, a) -> q.offer(a.object(0)))
        .marked(Mark.BASIC, Mark.OFFERS)
        .modelled(call -> Unchecked.collection(call.handle().reference()).add(call.key(0)));
    queue
        .change(Effect.REMOVE, Law.QUEUE_HEAD, "poll()", (q, a) -> q.poll())
        .marked(Mark.BASIC)
        .modelled(call -> head(call, true));
    queue
        .change(Effect.REMOVE, Law.QUEUE_HEAD, "remove()", (q, a) -> q.remove())
        .modelled(call -> requiredHead(call, true))
        .plainer("poll()");
    queue
        .query(Law.QUEUE_HEAD, "peek()", (q, a) -> q.peek())
        .modelled(call -> head(call, false))
        .plainer("poll()");
    queue
        .query(Law.QUEUE_HEAD, "element()", (q, a) -> q.element())
        .modelled(call -> requiredHead(call, false))
        .plainer("poll()", "peek()");
    return queue.operations();
  }

  private static @Nullable Object requiredHead(Call call, boolean removes) {
    return call.handle().size() == 0
        ? Expected.thrown(NoSuchElementException.class)
        : head(call, removes);
  }

  private static @Nullable Object head(Call call, boolean removes) {
    Handle handle = call.handle();
    Collection<@Nullable Object> reference = Unchecked.collection(handle.reference());
    if (reference.isEmpty()) {
      return null;
    }
    Law discipline = discipline(handle);
    if (discipline == null) {
      boolean held =
          call.thrown() == null
              && (removes ? reference.remove(call.result()) : reference.contains(call.result()));
      return held ? Expected.RETURNS : new Expected.OneOf(handle.elements());
    }
    Object head = reference instanceof Queue<?> queue ? queue.peek() : End.FIRST.peek(handle);
    if (call.thrown() == null
        && !Objects.equals(head, call.result())
        && reference.contains(call.result())) {
      call.governBy(discipline);
    }
    if (!removes) {
      return head;
    }
    return reference instanceof Queue<?> queue ? queue.poll() : End.FIRST.poll(handle);
  }

  private static @Nullable Law discipline(Handle handle) {
    Profile profile = handle.store().profile();
    if (handle.has(Facet.DEQUE)) {
      return Law.ENDS;
    } else if (profile.has(Trait.FIFO)) {
      return Law.FIFO;
    } else if (profile.kind() != Kind.QUEUE) {
      return null;
    }
    return profile.has(Trait.LIFO) ? Law.LIFO : profile.has(Trait.PRIORITY) ? Law.PRIORITY : null;
  }
}
