package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;

/** The scenarios by which a thread-safe list or plain collection is judged. */
final class ListScenarios {
  private final InitialStates states;
  private final ScenarioCollector collector;
  private final boolean indexed;

  ListScenarios(Profile profile, InitialStates states, ScenarioCollector collector) {
    this.states = states;
    this.collector = collector;
    this.indexed = profile.kind() == Kind.LIST;
  }

  void collect() {
    states.small().forEach(this::oneWithOne);
    states.plain("a few elements", 4).forEach(this::oneWithOne);
    states.resizing().forEach(this::oneWithOne);
    states.plain("a few elements", 4).forEach(this::oneWithTwo);
  }

  private void oneWithOne(InitialState state) {
    List<CallTemplate> writes = writes(state, 0);
    List<CallTemplate> others = writes(state, 1);
    others.addAll(reads(state));
    others.add(RaceOperation.ITERATE.on());
    for (int i = 0; i < writes.size(); i++) {
      for (CallTemplate other : others.subList(i, others.size())) {
        collector.race(state, writes.get(i), other);
      }
    }
    collector.race(state, RaceOperation.ADD.on(state.absent(0)), RaceOperation.CLEAR.on());
  }

  private void oneWithTwo(InitialState state) {
    for (CallTemplate single : writes(state, 0)) {
      for (CallTemplate write : writes(state, 1)) {
        reads(state).forEach(read -> collector.race(state, List.of(single), List.of(write, read)));
      }
    }
  }

  private List<CallTemplate> writes(InitialState state, int spare) {
    Object fresh = state.absent(spare);
    List<CallTemplate> writes =
        new ArrayList<>(
            List.of(RaceOperation.ADD.on(fresh), RaceOperation.REMOVE.on(state.eldest())));
    if (indexed) {
      writes.addAll(
          List.of(
              RaceOperation.ADD_FIRST.on(fresh),
              RaceOperation.SET_FIRST.on(fresh),
              RaceOperation.REMOVE_FIRST.on()));
    }
    return writes;
  }

  private List<CallTemplate> reads(InitialState state) {
    CallTemplate contains = RaceOperation.CONTAINS.on(state.newest());
    return indexed
        ? List.of(contains, RaceOperation.SIZE.on(), RaceOperation.GET_FIRST.on())
        : List.of(contains, RaceOperation.SIZE.on());
  }
}
