package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;

/** The plainest calls of a subject, against which every other operation is raced. */
final class BasicCalls {
  final Verb insert;
  final Verb remove;
  final Verb lookUp;
  final Verb clear;
  final Verb iterate;

  private final Profile profile;
  private final boolean deque;

  BasicCalls(Profile profile) {
    Family family = profile.family();
    boolean map = family.hasValues();
    this.profile = profile;
    this.deque = Deque.class.isAssignableFrom(profile.type()) && family.hasHead();
    this.insert = Verb.of(Catalog.insertion(family));
    this.remove =
        Verb.of(family.isSequence() ? Catalog.get("list.remove(index)") : Catalog.removal(family));
    this.lookUp =
        Verb.of(
            map
                ? "map.get(anyKey)"
                : family.hasHead()
                    ? "queue.peek()"
                    : family.isSequence() ? "list.get(index)" : "collection.contains(anyElement)");
    this.clear = Verb.of(map ? "map.clear()" : "collection.clear()");
    this.iterate = Verb.of(map ? "map.entrySet.iterator()" : "collection.iterator()");
  }

  /** The ways to insert: of this key, or at each end. */
  List<CallTemplate> insertions(Object key) {
    if (profile.family().isSequence()) {
      return List.of(insert.on(key), Verb.of("list.add(position,element)").on(key));
    }
    return deque
        ? List.of(insert.on(key), Verb.of("deque.offerFirst(element)").on(key))
        : List.of(insert.on(key));
  }

  /** The ways to remove: of this key, or at each end. */
  List<CallTemplate> removals(Object key, InitialState state) {
    return deque
        ? List.of(remove.on(key), Verb.of("deque.pollLast()").on(key))
        : remove.atEachEnd(key, state.size());
  }

  List<CallTemplate> writes(Object key, InitialState state) {
    return InitialStates.join(List.of(insertions(key), removals(key, state)));
  }

  List<CallTemplate> lookups(Object key, InitialState state) {
    return deque
        ? List.of(lookUp.on(key), Verb.of("deque.peekLast()").on(key))
        : lookUp.atEachEnd(key, state.size());
  }

  List<CallTemplate> counts(Object key) {
    String owner = profile.family().hasValues() ? "map" : "collection";
    return List.of(Verb.of(owner + ".isEmpty()").on(key), Verb.of(owner + ".size()").on(key));
  }

  /** The calls that have to wait in this state, until another thread's lets them go on. */
  List<CallTemplate> waiting(InitialState state) {
    List<String> ids = List.of();
    if (state.size() == 0) {
      ids = List.of("blocking_queue.take()", "blocking_queue.poll.waiting()");
    } else if (state.size() == profile.traits().number(Trait.CAPACITY)) {
      ids = List.of("blocking_queue.put(element)", "blocking_queue.offer.waiting(element)");
    }
    return ids.stream()
        .filter(id -> BlockingQueue.class.isAssignableFrom(profile.type()))
        .map(id -> Verb.of(id).on(state.absent(0)))
        .toList();
  }
}
