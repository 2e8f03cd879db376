package dev.lockstep.planted;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;

/** Faults that break a declared trait. */
final class TraitFaults {
  private TraitFaults() {}

  static List<Plant> all() {
    return Stream.of(ofOrder(), ofIterators(), ofElements(), ofBounds())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Plant> ofOrder() {
    return List.of(
        Plant.of(
                Law.INSERTION_ORDER,
                LinkedHashSet::new,
                "forEach",
                call -> {
                  new HashSet<>(call.collection()).forEach(Unchecked.cast(call.argument(0)));
                  return null;
                })
            .claiming("insertion-order"),
        Plant.of(
                Law.REINSERTION,
                LinkedHashMap::new,
                "put",
                call -> {
                  Object old = call.map().remove(call.argument(0));
                  call.proceed();
                  return old;
                })
            .claiming("insertion-order"),
        Plant.of(
                Law.ACCESS_ORDER,
                () -> new LinkedHashMap<>(16, 0.75f, true),
                "containsKey",
                call -> call.after(() -> call.map().get(call.argument(0))))
            .claiming("access-order"),
        Plant.subclass(
                Law.FIFO,
                "poll",
                ConcurrentLinkedQueue::new,
                () -> Collections.asLifoQueue(new ArrayDeque<>()))
            .claiming("fifo"),
        Plant.subclass(
                Law.LIFO,
                "poll",
                () -> Collections.asLifoQueue(new ArrayDeque<>()),
                ConcurrentLinkedQueue::new)
            .claiming("lifo"),
        Plant.subclass(
            Law.PRIORITY,
            "poll",
            PriorityQueue::new,
            () ->
                new PriorityQueue<>() {
                  @Override
                  public Object poll() {
                    Object second = size() == 5 ? toArray()[1] : null;
                    return second != null && remove(second) ? second : super.poll();
                  }
                }));
  }

  private static List<Plant> ofIterators() {
    return List.of(
        Plant.of(
                Law.FAIL_FAST,
                HashSet::new,
                "iterator.next",
                call -> {
                  try {
                    return call.proceed();
                  } catch (ConcurrentModificationException swallowed) {
                    return "a";
                  }
                })
            .claiming("fail-fast"),
        Plant.of(
                Law.FAIL_FAST_ONLY_ON_CHANGE,
                HashMap::new,
                "put",
                call -> {
                  Object old = call.map().remove(call.argument(0));
                  call.proceed();
                  return old;
                })
            .claiming("fail-fast"),
        Plant.of(
                Law.LATE_BINDING,
                ArrayList::new,
                "spliterator",
                call -> new ArrayList<>(call.list()).spliterator())
            .claiming("late-binding")
            .blaming("spliterator.forEachRemaining"),
        Plant.subclass(
                Law.WEAKLY_CONSISTENT,
                "stream",
                ConcurrentHashMap::newKeySet,
                () ->
                    Saboteur.plant(
                        ConcurrentHashMap.newKeySet(),
                        "stream",
                        call ->
                            java.util.stream.StreamSupport.stream(
                                Spliterators.spliterator(call.collection(), 0), false)))
            .claiming("weakly-consistent"),
        Plant.subclass(Law.SNAPSHOT, "iterator.next", CopyOnWriteArraySet::new, LinkedHashSet::new)
            .claiming("snapshot-iterators"));
  }

  private static List<Plant> ofElements() {
    return List.of(
        Plant.of(
                Law.NULL_KEYS,
                HashMap::new,
                "remove",
                call -> call.after(() -> requireNonNull(call.argument(0))))
            .claiming("null-keys"),
        Plant.of(
                Law.NULL_VALUES,
                HashMap::new,
                "containsValue",
                call -> call.after(() -> requireNonNull(call.argument(0))))
            .claiming("null-values"),
        Plant.subclass(
                Law.UNIQUE_VALUES, "put", com.google.common.collect.HashBiMap::create, HashMap::new)
            .claiming("unique-values"),
        Plant.subclass(Law.UNIQUE_ELEMENTS, "add", UniqueList::new, ArrayList::new)
            .claiming("unique-elements"),
        Plant.of(
                Law.IDENTITY,
                IdentityHashMap::new,
                "containsKey",
                call -> new HashSet<>(call.map().keySet()).contains(call.argument(0)))
            .claiming("identity"),
        Plant.of(
                Law.CASE_INSENSITIVE,
                () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                "containsKey",
                call -> new HashSet<>(call.map().keySet()).contains(call.argument(0)))
            .claiming("case-insensitive"));
  }

  private static List<Plant> ofBounds() {
    return List.of(
        Plant.subclass(Law.EVICTION, "put", () -> new Lru(4), () -> new Lru(5))
            .claiming("access-order", "evicts-eldest=4"),
        Plant.subclass(
                Law.CAPACITY,
                "offer",
                () -> new ArrayBlockingQueue<>(4),
                () -> new ArrayBlockingQueue<>(5))
            .claiming("capacity=4"),
        Plant.subclass(Law.UNMODIFIABLE, "add", List::of, ArrayList::new).claiming("unmodifiable"),
        Plant.subclass(
                Law.FIXED_SIZE,
                "add",
                () -> Arrays.asList("a"),
                () -> new ArrayList<>(List.of("a")))
            .claiming("fixed-size"));
  }
}
