package dev.lockstep.internal.stress.scenario;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario that is not written yet, as a budget may never get to it. */
record ScenarioDraft(InitialState state, List<List<CallTemplate>> threads) {
  /** One call for each thread. */
  static ScenarioDraft of(InitialState state, CallTemplate... calls) {
    return new ScenarioDraft(state, Stream.of(calls).map(List::of).toList());
  }

  /** One call against several. */
  static ScenarioDraft against(InitialState state, CallTemplate single, CallTemplate... several) {
    return new ScenarioDraft(state, List.of(List.of(single), List.of(several)));
  }

  /** The first of each list, then the second of each, so that a short run leaves no list out. */
  static List<ScenarioDraft> inTurns(List<List<ScenarioDraft>> lists) {
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, longest)
        .boxed()
        .flatMap(
            rank -> lists.stream().filter(list -> rank < list.size()).map(list -> list.get(rank)))
        .toList();
  }
}
