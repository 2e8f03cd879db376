package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.law.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Draws scenarios from a seed: two or three threads of up to three calls, on a few keys. */
final class DrawnScenarios {

  private final List<InitialState> small;
  private final List<InitialState> others;
  private final List<Verb> verbs;
  private final BasicCalls basic;
  private final Random random;

  DrawnScenarios(InitialStates states, BasicCalls basic, List<Verb> verbs, Random random) {
    this.small = states.small();
    this.others = Lists.join(Lists.join(small, states.structured()), states.full());
    this.verbs = verbs;
    this.basic = basic;
    this.random = random;
  }

  ScenarioDraft next() {
    InitialState state = pick(random.nextBoolean() ? small : others);
    Object focus = random.nextBoolean() ? state.absent(0) : state.newest();
    List<Object> keys =
        List.of(focus, focus, focus, state.absent(0), state.absent(1), state.eldest());
    // A few verbs meet each other more often than many would.
    List<Verb> chosen = List.of(pick(verbs), pick(verbs));
    List<List<CallTemplate>> threads = new ArrayList<>();
    for (int left = random.nextInt(3) == 0 ? 3 : 2; left > 0; left--) {
      int length = 1 + random.nextInt(1 + random.nextInt(Scenario.MOST_CALLS_OF_A_THREAD));
      threads.add(Stream.generate(() -> call(state, pick(keys), chosen)).limit(length).toList());
    }
    return new ScenarioDraft(state, threads);
  }

  private CallTemplate call(InitialState state, Object key, List<Verb> chosen) {
    int dice = random.nextInt(10);
    if (dice < 6) {
      return pick(dice < 5 ? basic.writes(key, state) : basic.lookups(key, state));
    }
    Verb verb = pick(chosen);
    return verb.operation().law() == Law.DRAIN
        ? pick(verb.atEachEnd(key, state.size()))
        : verb.at(key, random.nextInt(state.size() + 1));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
