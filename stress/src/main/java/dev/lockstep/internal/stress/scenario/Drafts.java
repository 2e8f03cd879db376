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

/** Collects scenarios, and gives each write a value of its own so that the winner shows. */
final class Drafts {
  private final Profile profile;
  private final List<Scenario> scenarios = new ArrayList<>();

  Drafts(Profile profile) {
    this.profile = profile;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  void race(Stage stage, Move first, Move second) {
    race(stage, List.of(first), List.of(second));
  }

  void race(Stage stage, List<Move> first, List<Move> second) {
    ElementType type = profile.values().get(0);
    int size = stage.held().size();
    List<Object> values = IntStream.range(0, size).mapToObj(type::nth).toList();
    Iterator<Object> fresh = Stream.iterate(size, i -> i + 1).map(type::nth).iterator();
    Map<Object, Object> start = new HashMap<>();
    for (int i = 0; i < size; i++) {
      start.put(stage.held().get(i), values.get(i));
    }
    Move.Values supply = new Move.Values(start, type.nth(size), fresh::next);
    scenarios.add(
        new Scenario(
            stage.name(),
            stage.held(),
            values,
            history(stage).stream().map(move -> move.toCall(supply)).toList(),
            first.stream().map(move -> move.toCall(supply)).toList(),
            second.stream().map(move -> move.toCall(supply)).toList(),
            Stream.concat(first.stream(), second.stream())
                .flatMap(move -> move.keys().stream())
                .distinct()
                .toList()));
  }

  private List<Move> history(Stage stage) {
    if (!stage.used()) {
      return List.of();
    }
    Object key = stage.absent(0);
    if (profile.kind() == Kind.QUEUE) {
      return List.of(Verb.OFFER.on(key), Verb.POLL.on());
    }
    return profile.kind() == Kind.MAP
        ? List.of(Verb.PUT.on(key), Verb.REMOVE_KEY.on(key))
        : List.of(Verb.ADD.on(key), Verb.REMOVE.on(key));
  }
}
