package dev.lockstep.planted;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Faults that break an interface's Javadoc. */
final class ContractFaults {
  private ContractFaults() {}

  static List<Plant> all() {
    return Stream.of(ofMaps(), ofCollections(), ofSorted()).flatMap(List::stream).toList();
  }

  private static List<Plant> ofMaps() {
    return List.of(
        Plant.of(Law.SIZE, HashMap::new, "isEmpty", call -> call.map().size() < 2),
        Plant.of(Law.LOOKUP, HashMap::new, "containsValue", call -> !call.map().isEmpty()),
        Plant.of(
            Law.INSERTION,
            HashMap::new,
            "putIfAbsent",
            call -> call.map().put(call.argument(0), call.argument(1))),
        Plant.of(Law.REMOVAL, HashMap::new, "values.removeAll", ContractFaults::removeEachOnce),
        Plant.of(
            Law.REMOVAL_MATCHES_VALUE,
            HashMap::new,
            "entrySet.remove",
            call ->
                call.argument(0) instanceof Map.Entry<?, ?> entry
                    && call.map().keySet().remove(entry.getKey())),
        Plant.of(Law.REPLACEMENT, HashMap::new, "replaceAll", call -> null),
        Plant.of(
            Law.COMPUTE,
            HashMap::new,
            "computeIfPresent",
            call -> call.map().compute(call.argument(0), Unchecked.cast(call.argument(1)))),
        Plant.of(
                Law.ENTRY,
                HashMap::new,
                "entrySet.iterator.next.setValue",
                call -> ((Map.Entry<?, ?>) call.receiver()).getValue())
            .blaming("entry.setValue"),
        Plant.subclass(
            Law.LIVE_VIEWS,
            "values",
            HashMap::new,
            () ->
                Saboteur.plant(
                    new HashMap<>(),
                    "values",
                    call ->
                        Collections.unmodifiableCollection(new ArrayList<>(call.map().values())))),
        Plant.of(Law.HASH_CODE, HashMap::new, "hashCode", call -> call.map().keySet().hashCode()),
        Plant.of(
            Law.READS_CHANGE_NOTHING,
            HashMap::new,
            "getOrDefault",
            call -> call.andThen(() -> call.map().remove(call.argument(0)))),
        Plant.subclass(Law.COPY, "clone", HashMap::new, SharedClone::new));
  }

  private static List<Plant> ofCollections() {
    return List.of(
        Plant.of(Law.TRAVERSAL, HashSet::new, "forEach", call -> call.andThen(call::proceed)),
        Plant.of(
            Law.ARRAYS,
            ArrayList::new,
            "toArray",
            call ->
                call.arguments().length == 1 && call.argument(0) instanceof String[]
                    ? call.list().toArray()
                    : call.proceed()),
        Plant.of(
                Law.SPLITERATOR,
                ArrayList::new,
                "spliterator.hasCharacteristics",
                call -> call.argument(0).equals(Spliterator.NONNULL) || (boolean) call.proceed())
            .blaming("spliterator.nonnull"),
        Plant.of(
                Law.SPLITERATOR,
                ArrayList::new,
                "spliterator.estimateSize",
                call -> (long) call.list().size())
            .blaming("spliterator.trySplit"),
        Plant.of(Law.ITERATOR, HashSet::new, "iterator.remove", call -> null),
        Plant.of(
            Law.DRAIN,
            LinkedBlockingQueue::new,
            "drainTo",
            call -> Math.min(1, (int) call.proceed())),
        Plant.of(
            Law.QUEUE_HEAD,
            LinkedBlockingQueue::new,
            "take",
            call -> call.collection().iterator().next()),
        Plant.of(
            Law.ENDS,
            LinkedBlockingDeque::new,
            "putFirst",
            call -> call.collection().add(call.argument(0))),
        Plant.of(
            Law.TRANSFER,
            LinkedTransferQueue::new,
            "tryTransfer",
            call -> call.collection().add(call.argument(0))),
        Plant.of(
            Law.TRANSFER,
            LinkedTransferQueue::new,
            "transfer",
            call -> call.collection().add(call.argument(0))),
        Plant.of(
            Law.TRAVERSAL,
            HashSet::new,
            "parallelStream",
            call -> call.collection().stream().skip(1)),
        Plant.of(
            Law.ARGUMENT_UNCHANGED,
            ArrayList::new,
            "addAll",
            call -> call.andThen(() -> drainArgument(call))),
        Plant.of(
            Law.CONSISTENT_AFTER_FAILURE,
            ArrayList::new,
            "removeIf",
            ContractFaults::loseTheRestOnFailure),
        Plant.of(
            Law.SPLITERATOR,
            ArrayList::new,
            "spliterator.trySplit",
            call -> call.after(call::proceed)),
        Plant.of(
            Law.EQUALITY,
            ArrayList::new,
            "equals",
            call ->
                call.argument(0) instanceof List<?> other && other.size() == call.list().size()),
        Plant.of(
            Law.REFUSAL_CHANGES_NOTHING, ArrayList::new, "set", ContractFaults::clearOnRefusal),
        Plant.of(
            Law.POSITION,
            ArrayList::new,
            "get",
            call -> call.list().get(Math.max(0, call.argument(0, Integer.class)))),
        Plant.of(
            Law.QUEUE_HEAD,
            ConcurrentLinkedQueue::new,
            "element",
            call -> ((Queue<?>) call.whole()).peek()),
        Plant.of(
            Law.ENDS, ArrayDeque::new, "peekLast", call -> ((Deque<?>) call.whole()).peekFirst()),
        Plant.of(
            Law.TERMINATES,
            ArrayList::new,
            "lastIndexOf",
            call -> call.after(() -> spinWhile(() -> call.list().size() == 2))),
        Plant.of(
            Law.SPARES_THE_JVM,
            ArrayList::new,
            "lastIndexOf",
            call -> call.list().size() == 2 ? descend(0) : call.proceed()));
  }

  private static List<Plant> ofSorted() {
    return List.of(
        Plant.of(
                Law.SORTED_ORDER,
                TreeSet::new,
                "descendingIterator",
                call -> call.collection().iterator())
            .blaming("descendingIterator.next"),
        Plant.of(
            Law.NAVIGATION,
            TreeMap::new,
            "lowerKey",
            call ->
                Unchecked.<NavigableMap<Object, ?>>cast(call.whole()).floorKey(call.argument(0))),
        Plant.of(Law.RANGE, TreeSet::new, "subSet", ContractFaults::emptyOnRefusal));
  }

  private static Object removeEachOnce(Saboteur.Intercepted call) {
    Collection<?> unwanted = new HashSet<>(Unchecked.collection(call.argument(0)));
    return unwanted.stream().filter(call.map().values()::remove).count() > 0;
  }

  private static Object clearOnRefusal(Saboteur.Intercepted call) {
    try {
      return call.proceed();
    } catch (IndexOutOfBoundsException e) {
      call.list().clear();
      throw e;
    }
  }

  private static void drainArgument(Saboteur.Intercepted call) {
    if (call.argument(call.arguments().length - 1) instanceof ArrayList<?> given
        && given != call.whole()) {
      given.clear();
    }
  }

  /** It empties the list and puts the survivors back, so a filter that throws loses the rest. */
  private static Object loseTheRestOnFailure(Saboteur.Intercepted call) {
    Predicate<Object> filter = Unchecked.cast(call.argument(0));
    List<Object> all = new ArrayList<>(call.list());
    for (int i = 0; i < all.size(); i++) {
      try {
        boolean unused = filter.test(all.get(i));
      } catch (ArithmeticException e) {
        call.list().subList(i == 0 ? all.size() : i, all.size()).clear();
        throw e;
      }
    }
    return call.proceed();
  }

  private static Object emptyOnRefusal(Saboteur.Intercepted call) {
    try {
      return call.proceed();
    } catch (IllegalArgumentException e) {
      return Collections.emptyNavigableSet();
    }
  }

  /** Polls the guard, as a loop does that the command line has loaded. */
  private static void spinWhile(BooleanSupplier condition) {
    while (condition.getAsBoolean()) {
      Guard.poll();
      LockSupport.parkNanos(100_000);
    }
  }

  private static int descend(int depth) {
    return depth < 0 ? 0 : descend(depth + 1) + 1;
  }
}
