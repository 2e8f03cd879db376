package dev.lockstep.internal.stress.scenario;

import java.util.List;
import java.util.stream.Stream;

/** A scenario that is not written yet, as a budget may never get to it. */
record ScenarioDraft(InitialState state, List<List<CallTemplate>> threads) {
  /** One call for each thread. */
  static ScenarioDraft race(InitialState state, CallTemplate... calls) {
    return new ScenarioDraft(state, Stream.of(calls).map(List::of).toList());
  }

  /** One call against several. */
  static ScenarioDraft against(InitialState state, CallTemplate single, CallTemplate... several) {
    return new ScenarioDraft(state, List.of(List.of(single), List.of(several)));
  }
}
