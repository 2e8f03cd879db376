package dev.lockstep.internal.collection;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.queue.QueueOperations;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Item;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The basic calls, repeated for each item of a {@link Series}. Their results are not compared, as
 * the steps that follow compare the contents.
 */
public final class LoopOperations {
  private static final String LOOP = "for (int i = 0; i < {turns}; i++) ";

  private LoopOperations() {}

  public static List<Operation> all() {
    return Stream.of(ofMaps(), ofCollections(), ofLists(), ofQueues())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Operation> ofMaps() {
    OperationTable<Map<@Nullable Object, @Nullable Object>> map = new OperationTable<>(Facet.MAP);
    String put = "$.put({turnKey}, {turnValue})";
    loop(map, Effect.INSERT, put, (m, item) -> m.put(item.key(), item.value()));
    loop(map, Effect.REMOVE, "$.remove({turnKey})", (m, item) -> m.remove(item.key()));
    churn(
        map,
        put + "; $.remove({turnKey})",
        (m, item) -> {
          m.put(item.key(), item.value());
          m.remove(item.key());
        });
    return map.operations();
  }

  private static List<Operation> ofCollections() {
    OperationTable<Collection<@Nullable Object>> set = new OperationTable<>(Facet.COLLECTION);
    loop(set, Effect.INSERT, "$.add({turnKey})", (s, item) -> s.add(item.key()));
    loop(set, Effect.REMOVE, "$.remove({turnKey})", (s, item) -> s.remove(item.key()))
        .when(call -> call.profile().kind() == Kind.SET);
    churn(
            set,
            "$.add({turnKey}); $.remove({turnKey})",
            (s, item) -> {
              s.add(item.key());
              s.remove(item.key());
            })
        .when(call -> call.profile().kind() == Kind.SET);
    return set.operations();
  }

  private static List<Operation> ofLists() {
    OperationTable<List<@Nullable Object>> list = new OperationTable<>(Facet.LIST);
    loop(list, Effect.REMOVE, "$.remove($.size() - 1)", (l, item) -> l.remove(l.size() - 1))
        .when(call -> call.step().items().size() <= call.handle().size());
    churn(
        list,
        "$.add({turnKey}); $.remove(0)",
        (l, item) -> {
          l.add(item.key());
          l.remove(0);
        });
    return list.operations();
  }

  private static List<Operation> ofQueues() {
    OperationTable<Queue<@Nullable Object>> queue = new OperationTable<>(Facet.QUEUE);
    loop(queue, Effect.INSERT, "$.offer({turnKey})", (q, item) -> q.offer(item.key()))
        .modelled(call -> offerAndPoll(call, true, false));
    loop(queue, Effect.REMOVE, "$.poll()", (q, item) -> q.poll())
        .when(call -> QueueOperations.hasKnownHead(call.handle()))
        .modelled(call -> offerAndPoll(call, false, true));
    churn(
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
    for (Item item : call.step().items()) {
      if (offers) {
        reference.add(item.key());
      }
      if (polls && reference instanceof Queue<?> queue) {
        queue.poll();
      }
    }
    if (polls && reference instanceof List<?> list) {
      list.subList(0, Math.min(list.size(), call.step().items().size())).clear();
    }
    return Expected.RETURNS;
  }

  /** An insertion and a removal in each turn, so that the size stays while the structure ages. */
  private static <T> Definition churn(
      OperationTable<T> table, String calls, BiConsumer<T, Item> turn) {
    return loop(table, Effect.REPLACE, "{ " + calls + "; }", turn)
        .named("churn")
        .when(call -> call.store().size() < call.store().sizeLimit());
  }

  private static <T> Definition loop(
      OperationTable<T> table, Effect effect, String call, BiConsumer<T, Item> turn) {
    return table
        .command(
            effect,
            effect == Effect.INSERT ? Law.INSERTION : Law.REMOVAL,
            LOOP + call,
            (receiver, a) ->
                a.<Consumer<Consumer<Item>>>at(0).accept(item -> turn.accept(receiver, item)))
        .marked(Mark.LOOP, Mark.LINEAR)
        .when(each -> each.step().hasSeries() && each.handle().has(Facet.WHOLE));
  }
}
