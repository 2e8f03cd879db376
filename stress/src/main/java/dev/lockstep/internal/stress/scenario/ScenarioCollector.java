package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects scenarios. Each write gets a value of its own, which shows which write came last. */
final class ScenarioCollector {
  private final Profile profile;
  private final List<Scenario> scenarios = new ArrayList<>();

  ScenarioCollector(Profile profile) {
    this.profile = profile;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  void race(InitialState state, CallTemplate first, CallTemplate second) {
    race(state, List.of(first), List.of(second));
  }

  void race(InitialState state, List<CallTemplate> first, List<CallTemplate> second) {
    ElementType type = profile.values().get(0);
    int size = state.held().size();
    List<Object> values = IntStream.range(0, size).mapToObj(type::nth).toList();
    Iterator<Object> fresh = Stream.iterate(size, i -> i + 1).map(type::nth).iterator();
    Map<Object, Object> start = new HashMap<>();
    for (int i = 0; i < size; i++) {
      start.put(state.held().get(i), values.get(i));
    }
    CallTemplate.ValueSupply supply =
        new CallTemplate.ValueSupply(start, type.nth(size), fresh::next);
    scenarios.add(
        new Scenario(
            state.name(),
            state.held(),
            values,
            history(state).stream().map(template -> template.toCall(supply)).toList(),
            first.stream().map(template -> template.toCall(supply)).toList(),
            second.stream().map(template -> template.toCall(supply)).toList(),
            Stream.concat(first.stream(), second.stream())
                .flatMap(template -> template.keys().stream())
                .distinct()
                .toList()));
  }

  private List<CallTemplate> history(InitialState state) {
    if (!state.used()) {
      return List.of();
    }
    Object key = state.absent(0);
    if (profile.kind() == Kind.QUEUE) {
      return List.of(RaceOperation.OFFER.on(key), RaceOperation.POLL.on());
    }
    return profile.kind() == Kind.MAP
        ? List.of(RaceOperation.PUT.on(key), RaceOperation.REMOVE_KEY.on(key))
        : List.of(RaceOperation.ADD.on(key), RaceOperation.REMOVE.on(key));
  }
}
