package dev.lockstep.internal.family.queue;

import static dev.lockstep.internal.meaning.ResultForm.KEY;
import static dev.lockstep.internal.meaning.ResultForm.RESIZED;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.ElementCounts;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.End;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.rule.BoundRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TransferQueue;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods of BlockingQueue, BlockingDeque and TransferQueue. A call that would wait is not
 * defined: a program leaves it out, and in a race it comes after the call that lets it go on.
 */
public final class BlockingOperations {
  private static final String NO_WAIT = "0, TimeUnit.SECONDS";

  private interface Waiting<T> {
    @Nullable Object apply(T receiver, Arguments arguments) throws InterruptedException;
  }

  private interface WaitingCommand<T> {
    void apply(T receiver, Arguments arguments) throws InterruptedException;
  }

  private BlockingOperations() {}

  public static List<Operation> all() {
    return Stream.of(ofQueues(), ofDeques(), ofTransferQueues()).flatMap(List::stream).toList();
  }

  private static List<Operation> ofQueues() {
    SpellingTable<BlockingQueue<Object>> queue = DequeOperations.table(Facet.BLOCKING_QUEUE);
    queue
        .modelCommand("add", "put({element})", command((q, a) -> q.put(a.object(0))))
        .marked(Mark.WAITS)
        .plainer("offer(element)");
    queue
        .model(
            "add",
            RESIZED,
            null,
            "offer({element}, " + NO_WAIT + ")",
            waiting((q, a) -> q.offer(a.object(0), 0, SECONDS)))
        .named("offer.timed")
        .marked(Mark.OFFERS, Mark.TIMES_OUT)
        .plainer("offer(element)");
    queue
        .model("poll", ResultForm.PLAIN, null, "take()", waiting((q, a) -> q.take()))
        .marked(Mark.WAITS)
        .when(call -> call.handle().size() > 0)
        .plainer("poll()");
    queue
        .model(
            "poll",
            ResultForm.PLAIN,
            null,
            "poll(" + NO_WAIT + ")",
            waiting((q, a) -> q.poll(0, SECONDS)))
        .named("poll.timed")
        .marked(Mark.TIMES_OUT)
        .plainer("poll()");
    queue
        .query(Law.CAPACITY, "remainingCapacity()", (q, a) -> q.remainingCapacity())
        .inRaces(Concurrency.NOTHING)
        .when(BoundRule::canBeFull)
        .modelled(BoundRule::remainingCapacity);
    queue
        .query(
            Law.SIZE,
            "Math.min(0, $.remainingCapacity())",
            (q, a) -> Math.min(0, q.remainingCapacity()))
        .named("remainingCapacity.sign")
        .inRaces(Concurrency.NOTHING)
        .marked(Mark.RARE)
        .modelled(call -> 0);
    drains(queue);
    longWaits(queue);
    return queue.operations();
  }

  /** With more time than any run has, a timed call must wait as put and take do. */
  private static void longWaits(SpellingTable<BlockingQueue<Object>> queue) {
    queue
        .model(
            "add",
            RESIZED,
            null,
            "offer({element}, 1, TimeUnit.DAYS)",
            waiting((q, a) -> q.offer(a.object(0), 1, DAYS)))
        .named("offer.waiting")
        .marked(Mark.WAITS, Mark.RACES_ONLY)
        .plainer("offer(element)");
    queue
        .model(
            "poll",
            ResultForm.PLAIN,
            null,
            "poll(1, TimeUnit.DAYS)",
            waiting((q, a) -> q.poll(1, DAYS)))
        .named("poll.waiting")
        .marked(Mark.WAITS, Mark.RACES_ONLY)
        .when(call -> call.handle().size() > 0)
        .plainer("poll()");
  }

  private static void drains(SpellingTable<BlockingQueue<Object>> queue) {
    queue
        .change(REMOVE, Law.DRAIN, "moved(sink -> $.drainTo(sink))", (q, a) -> moved(q::drainTo))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR)
        .modelled(BlockingOperations::drainAll);
    queue
        .change(
            REMOVE,
            Law.DRAIN,
            "moved(sink -> $.drainTo(sink, {position}))",
            (q, a) -> moved(sink -> q.drainTo(sink, a.index(0))))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR)
        .when(
            call ->
                call.step().number(0) != Operands.BELOW
                    && QueueOperations.hasKnownHead(call.handle()))
        .modelled(BlockingOperations::drainSome)
        .plainer("drainTo()");
    queue
        .change(REMOVE, Law.NULL_ARGUMENT, "drainTo(null)", (q, a) -> q.drainTo(null))
        .named("drainTo.null")
        .inRaces(Concurrency.NOTHING)
        .marked(Mark.RARE)
        .under(call -> refused(call, NullPointerException.class));
    queue
        .change(REMOVE, Law.SELF_ARGUMENT, "$.drainTo($)", (q, a) -> q.drainTo(q))
        .named("drainTo.self")
        .inRaces(Concurrency.NOTHING)
        .marked(Mark.RARE)
        .under(call -> refused(call, IllegalArgumentException.class));
  }

  private static List<Operation> ofDeques() {
    SpellingTable<BlockingDeque<Object>> deque = DequeOperations.table(Facet.BLOCKING_DEQUE);
    for (End end : End.values()) {
      boolean first = end == End.FIRST;
      String word = end.word();
      String adds = first ? "prepend" : "add";
      String removes = first ? "remove-first" : "remove-last";
      Stream.of(
              deque
                  .modelCommand(
                      adds,
                      "put" + word + "({element})",
                      command(
                          first
                              ? (d, a) -> d.putFirst(a.object(0))
                              : (d, a) -> d.putLast(a.object(0))))
                  .marked(Mark.WAITS)
                  .plainer("offer" + word + "(element)"),
              deque
                  .model(
                      adds,
                      RESIZED,
                      null,
                      "offer" + word + "({element}, " + NO_WAIT + ")",
                      waiting(
                          (d, a) ->
                              first
                                  ? d.offerFirst(a.object(0), 0, SECONDS)
                                  : d.offerLast(a.object(0), 0, SECONDS)))
                  .named("offer" + word + ".timed")
                  .marked(Mark.OFFERS, Mark.TIMES_OUT)
                  .plainer("offer" + word + "(element)"),
              deque
                  .model(
                      removes,
                      KEY,
                      null,
                      "take" + word + "()",
                      waiting((d, a) -> first ? d.takeFirst() : d.takeLast()))
                  .marked(Mark.WAITS)
                  .when(call -> call.handle().size() > 0)
                  .plainer("poll" + word + "()"),
              deque
                  .model(
                      removes,
                      KEY,
                      null,
                      "poll" + word + "(" + NO_WAIT + ")",
                      waiting((d, a) -> first ? d.pollFirst(0, SECONDS) : d.pollLast(0, SECONDS)))
                  .named("poll" + word + ".timed")
                  .marked(Mark.TIMES_OUT)
                  .plainer("poll" + word + "()"))
          .forEach(definition -> definition.breaking(Law.ENDS));
    }
    return deque.operations();
  }

  private static List<Operation> ofTransferQueues() {
    OperationTable<TransferQueue<Object>> queue = new OperationTable<>(Facet.TRANSFER_QUEUE);
    queue
        .query(Law.TRANSFER, "hasWaitingConsumer()", (q, a) -> q.hasWaitingConsumer())
        .modelled(call -> false);
    queue
        .query(Law.TRANSFER, "getWaitingConsumerCount()", (q, a) -> q.getWaitingConsumerCount())
        .modelled(call -> 0);
    handsNothingOver(
        queue.change(
            REPLACE, Law.TRANSFER, "tryTransfer({element})", (q, a) -> q.tryTransfer(a.object(0))),
        false);
    handsNothingOver(
            queue.change(
                REPLACE,
                Law.TRANSFER,
                "tryTransfer({element}, " + NO_WAIT + ")",
                waiting((q, a) -> q.tryTransfer(a.object(0), 0, SECONDS))),
            false)
        .named("tryTransfer.timed")
        .plainer("tryTransfer(element)");
    handsNothingOver(
        queue.change(
            REPLACE,
            Law.TRANSFER,
            "endsOnInterrupt(() -> $.transfer({element}){interrupt})",
            (q, a) -> a.<Side>at(1).endsOnInterrupt(() -> q.transfer(a.object(0)))),
        true);
    return queue.operations();
  }

  private static Definition handsNothingOver(Definition definition, boolean result) {
    return definition.when(call -> call.key(0) != null).modelled(call -> result);
  }

  private static Terms refused(Call call, Class<?> exception) {
    return Terms.settled(call.operation().law(), Expected.thrown(exception))
        .provided(call.handle().size() > 0);
  }

  /**
   * The Javadoc fixes no order for what is moved, but one that is not the queue's breaks its trait.
   */
  private static Prediction drainAll(Call call) {
    Handle handle = call.handle();
    Law discipline = OrderRule.discipline(handle);
    Expected.Elements all =
        new Expected.Elements(inOrder(handle), discipline != null && discipline != Law.PRIORITY);
    return Prediction.of(all)
        .nearMiss(outcome -> all.admitsInAnyOrder(outcome.value()), discipline)
        .then(outcome -> Unchecked.collection(handle.reference()).clear());
  }

  /** It may move fewer than it is allowed to, but not none. */
  private static Prediction drainSome(Call call) {
    Handle handle = call.handle();
    List<@Nullable Object> all = inOrder(handle);
    List<@Nullable Object> heads =
        all.subList(0, Math.min(all.size(), call.referenceArguments().index(0)));
    Predicate<List<?>> fits = moved -> !moved.isEmpty() && moved.size() <= heads.size();
    return Prediction.of(new Expected.Elements(new ArrayList<>(heads), true))
        .or(
            outcome ->
                outcome.value() instanceof List<?> moved
                    && fits.test(moved)
                    && moved.equals(heads.subList(0, moved.size())))
        .nearMiss(
            outcome ->
                outcome.value() instanceof List<?> moved
                    && fits.test(moved)
                    && moved.stream().allMatch(new ElementCounts(all)::take),
            OrderRule.discipline(handle))
        .then(
            outcome ->
                ((List<?>) requireNonNull(outcome.value()))
                    .forEach(each -> QueueOperations.removeHead(handle)));
  }

  private static List<@Nullable Object> inOrder(Handle handle) {
    List<@Nullable Object> elements = handle.elements();
    if (handle.reference() instanceof PriorityQueue<?> heap) {
      elements.sort(Unchecked.cast(requireNonNull(heap.comparator())));
    }
    return elements;
  }

  /** What the call moves, and then the count that it returns if that is wrong. */
  private static List<@Nullable Object> moved(ToIntFunction<Collection<Object>> drain) {
    List<Object> sink = new ArrayList<>();
    int count = drain.applyAsInt(sink);
    if (count != sink.size()) {
      sink.add("but it returned " + count);
    }
    return Unchecked.list(sink);
  }

  private static <T> BiConsumer<T, Arguments> command(WaitingCommand<T> call) {
    Operation.Body<T> body =
        waiting(
            (receiver, arguments) -> {
              call.apply(receiver, arguments);
              return null;
            });
    return body::apply;
  }

  /** Only the watchdog interrupts such a call, and then it is reported as a hang. */
  private static <T> Operation.Body<T> waiting(Waiting<T> call) {
    return (receiver, arguments) -> {
      try {
        return call.apply(receiver, arguments);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    };
  }
}
