package dev.lockstep.internal.family.queue;

import dev.lockstep.internal.collection.LoopOperations;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.family.Basics;
import dev.lockstep.internal.family.Facade;
import dev.lockstep.internal.family.FamilyDefinition;
import dev.lockstep.internal.family.list.ListMeanings;
import dev.lockstep.internal.meaning.CollectionMeanings;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The family of queues. */
public final class QueueFamily extends FamilyDefinition {
  public static final QueueFamily INSTANCE = new QueueFamily();

  private QueueFamily() {
    super(
        "queue",
        Queue.class,
        Shape.WITH_HEAD,
        List.of(QueueOperations.all(), DequeOperations.all(), BlockingOperations.all(), loops()),
        List.of(
            CommonMeanings.ALL,
            CollectionMeanings.ADDITIONS,
            CollectionMeanings.OF_OCCURRENCES,
            QueueMeanings.ALL,
            PositionMeanings.ALL,
            ListMeanings.ALL));
  }

  @Override
  public Class<?> checkedAs(Profile profile) {
    return profile.firstImplemented(Deque.class);
  }

  @Override
  @SuppressWarnings("JdkObsolete") // LinkedList is the one deque that takes null.
  public Object newReference(Profile profile) {
    Comparator<@Nullable Object> order = profile.order();
    if (order != null) {
      return new PriorityQueue<>(References.tolerant(order));
    }
    return OrderRule.takesNewestFirst(profile)
        ? Collections.asLifoQueue(new LinkedList<>())
        : new ArrayList<>();
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> calls, boolean traversesWholeRows) {
    return calls.contains(BasicCall.TRAVERSE) || calls.contains(BasicCall.REMOVE);
  }

  @Override
  public Facade facade(Basics basics) {
    return new QueueFacade(basics);
  }

  private static List<Operation> loops() {
    OperationTable<Queue<@Nullable Object>> queue = new OperationTable<>(Facet.QUEUE);
    LoopOperations.loop(queue, Effect.INSERT, "$.offer({turnKey})", (q, row) -> q.offer(row.key()))
        .modelled(call -> offerAndPoll(call, true, false));
    LoopOperations.loop(queue, Effect.REMOVE, "$.poll()", (q, row) -> q.poll())
        .when(call -> QueueOperations.hasKnownHead(call.handle()))
        .modelled(call -> offerAndPoll(call, false, true));
    LoopOperations.churn(
            queue,
            "$.offer({turnKey}); $.poll()",
            (q, row) -> {
              q.offer(row.key());
              q.poll();
            })
        .when(call -> QueueOperations.hasKnownHead(call.handle()))
        .modelled(call -> offerAndPoll(call, true, true));
    return queue.operations();
  }

  /** Most queues have a list for their reference, whose head is cheaper to take all at once. */
  private static Expected offerAndPoll(Call call, boolean offers, boolean polls) {
    Collection<@Nullable Object> reference = Unchecked.collection(call.handle().reference());
    for (Row row : call.rows()) {
      if (offers) {
        reference.add(row.key());
      }
      if (polls && reference instanceof Queue<?> queue) {
        queue.poll();
      }
    }
    if (polls && reference instanceof List<?> list) {
      list.subList(0, Math.min(list.size(), call.rows().size())).clear();
    }
    return Expected.RETURNS;
  }
}
