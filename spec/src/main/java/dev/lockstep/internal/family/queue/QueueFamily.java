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
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The family of queues. */
public final class QueueFamily implements FamilyDefinition {
  public static final QueueFamily INSTANCE = new QueueFamily();

  private final List<Operation> loops = ownLoops();
  private final List<Operation> operations =
      Stream.of(QueueOperations.all(), DequeOperations.all(), BlockingOperations.all())
          .flatMap(List::stream)
          .toList();
  private final List<Meaning> meanings =
      Stream.of(
              CommonMeanings.ALL,
              CollectionMeanings.ADDITIONS,
              CollectionMeanings.OF_OCCURRENCES,
              QueueMeanings.ALL,
              PositionMeanings.ALL,
              ListMeanings.ALL)
          .flatMap(List::stream)
          .toList();

  private QueueFamily() {}

  @Override
  public String name() {
    return "queue";
  }

  @Override
  public Class<?> type() {
    return Queue.class;
  }

  @Override
  public boolean hasHead() {
    return true;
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
    return profile.has(Trait.LIFO)
        ? Collections.asLifoQueue(new LinkedList<>())
        : new ArrayList<>();
  }

  @Override
  public List<Operation> operations() {
    return operations;
  }

  @Override
  public List<Meaning> meanings() {
    return meanings;
  }

  @Override
  public List<Operation> loops() {
    return loops;
  }

  @Override
  public boolean isLegibleBy(Set<BasicCall> jobs, boolean traversesWholeRows) {
    return jobs.contains(BasicCall.TRAVERSE) || jobs.contains(BasicCall.REMOVE);
  }

  @Override
  public Facade facade(Basics basics) {
    return new QueueFacade(basics);
  }

  private static List<Operation> ownLoops() {
    OperationTable<Queue<@Nullable Object>> queue = new OperationTable<>(Facet.QUEUE);
    LoopOperations.loop(
            queue, Effect.INSERT, "$.offer({turnKey})", (q, item) -> q.offer(item.key()))
        .modelled(call -> offerAndPoll(call, true, false));
    LoopOperations.loop(queue, Effect.REMOVE, "$.poll()", (q, item) -> q.poll())
        .when(call -> QueueOperations.hasKnownHead(call.handle()))
        .modelled(call -> offerAndPoll(call, false, true));
    LoopOperations.churn(
            queue,
            "$.offer({turnKey}); $.poll()",
            (q, item) -> {
              q.offer(item.key());
              q.poll();
            })
        .when(call -> QueueOperations.hasKnownHead(call.handle()))
        .modelled(call -> offerAndPoll(call, true, true));
    return queue.operations();
  }

  /** Most queues have a list for their reference, whose head is cheaper to take all at once. */
  private static Expected offerAndPoll(Call call, boolean offers, boolean polls) {
    Collection<@Nullable Object> reference = Unchecked.collection(call.handle().reference());
    for (Row item : call.rows()) {
      if (offers) {
        reference.add(item.key());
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
