package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Profile;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The scenarios by which a thread-safe queue or deque is judged, the simplest first. */
final class QueueScenarios {
  private static final int DRAWN = 100;
  private static final List<RaceOperation> WRITES =
      List.of(RaceOperation.OFFER, RaceOperation.POLL);
  private static final List<RaceOperation> READS =
      List.of(RaceOperation.PEEK, RaceOperation.IS_EMPTY, RaceOperation.SIZE);
  private static final List<RaceOperation> DEQUE_WRITES =
      List.of(
          RaceOperation.OFFER,
          RaceOperation.POLL,
          RaceOperation.OFFER_FIRST,
          RaceOperation.POLL_LAST);

  private final InitialStates states;
  private final ScenarioCollector collector;
  private final boolean deque;
  private final List<RaceOperation> writes;
  private final List<RaceOperation> verbs;

  QueueScenarios(Profile profile, InitialStates states, ScenarioCollector collector) {
    this.states = states;
    this.collector = collector;
    this.deque = Deque.class.isAssignableFrom(profile.type());
    this.writes = deque ? DEQUE_WRITES : WRITES;
    this.verbs =
        Stream.of(
                writes, READS, deque ? List.of(RaceOperation.PEEK_LAST) : List.<RaceOperation>of())
            .flatMap(List::stream)
            .toList();
  }

  void collect(Random random) {
    List<InitialState> edges =
        Stream.concat(states.small().stream(), states.full().stream()).toList();
    edges.forEach(this::oneWithOne);
    states.resizing().forEach(this::oneWithOne);
    states.plain("empty", 0).forEach(state -> oneWithOne(state.afterUse()));
    edges.forEach(this::oneWithTwo);
    states.small().forEach(this::others);
    states.resizing().forEach(this::others);
    for (int i = 0; deque && i < DRAWN && !edges.isEmpty(); i++) {
      race(
          Scenarios.pick(edges, random),
          Scenarios.pick(writes, random),
          Scenarios.pick(writes, random),
          Scenarios.pick(verbs, random));
    }
  }

  private void oneWithOne(InitialState state) {
    for (int i = 0; i < writes.size(); i++) {
      for (RaceOperation other : verbs.subList(i, verbs.size())) {
        collector.race(state, move(writes.get(i), state, 0), move(other, state, 1));
      }
    }
  }

  /** A thread's second call must agree with what its first has seen or done. */
  private void oneWithTwo(InitialState state) {
    for (RaceOperation single : WRITES) {
      for (RaceOperation first :
          List.of(RaceOperation.OFFER, RaceOperation.POLL, RaceOperation.PEEK)) {
        WRITES.forEach(second -> race(state, single, first, second));
        READS.forEach(second -> race(state, single, first, second));
      }
    }
  }

  private void others(InitialState state) {
    CallTemplate offer = RaceOperation.OFFER.on(state.absent(0));
    CallTemplate poll = RaceOperation.POLL.on();
    if (states.hasRoom(state.held().size() + 2)) {
      // No offer can fail here, so none reads what a poll writes.
      collector.race(
          state, List.of(offer, RaceOperation.OFFER.on(state.absent(1))), List.of(poll, poll));
      collector.race(state, offer, RaceOperation.CLEAR.on());
    }
    collector.race(state, offer, RaceOperation.ITERATE.on());
    collector.race(state, poll, RaceOperation.ITERATE.on());
    collector.race(state, offer, RaceOperation.REMOVE.on(state.newest()));
    collector.race(state, poll, RaceOperation.REMOVE.on(state.eldest()));
  }

  private void race(
      InitialState state, RaceOperation single, RaceOperation first, RaceOperation second) {
    collector.race(
        state,
        List.of(move(single, state, 0)),
        List.of(move(first, state, 1), move(second, state, 2)));
  }

  private static CallTemplate move(RaceOperation operation, InitialState state, int spare) {
    return operation.role() == CallRole.INSERTS
        ? operation.on(state.absent(spare))
        : operation.on();
  }
}
