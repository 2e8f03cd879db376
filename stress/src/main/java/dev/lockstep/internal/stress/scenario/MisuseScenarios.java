package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.List;

/** The few races that show what misuse does to a subject that is not thread-safe. */
final class MisuseScenarios {
  private static final int FEW = 4;

  /** Enough that a traversal lasts much longer than the change that it races. */
  private static final int MANY = 40;

  private final Profile profile;
  private final InitialStates states;
  private final ScenarioCollector collector;
  private final RaceOperation insert;
  private final RaceOperation remove;

  MisuseScenarios(Profile profile, InitialStates states, ScenarioCollector collector) {
    this.profile = profile;
    this.states = states;
    this.collector = collector;
    Kind kind = profile.kind();
    this.insert =
        kind == Kind.MAP
            ? RaceOperation.PUT
            : kind == Kind.QUEUE ? RaceOperation.OFFER : RaceOperation.ADD;
    this.remove = kind == Kind.MAP ? RaceOperation.REMOVE_KEY : RaceOperation.REMOVE;
  }

  void collect() {
    List<InitialState> resizing = states.resizing().stream().limit(1).toList();
    states.plain("empty", 0).forEach(this::twoInsertions);
    states.plain("a few elements", FEW).forEach(this::twoInsertions);
    resizing.forEach(this::twoInsertions);
    if (profile.kind().isKeyed()) {
      keyed(resizing);
    } else {
      states.plain("a few elements", FEW).forEach(this::sequence);
    }
    int size =
        Math.min(
            MANY, Math.min(profile.traits().sizeLimit(), profile.keys().get(0).distinct()) - 1);
    CallTemplate traversal =
        (profile.kind() == Kind.MAP ? RaceOperation.ITERATE_MAP : RaceOperation.ITERATE).on();
    for (InitialState state : states.plain("a structural change", size)) {
      collector.race(state, traversal, insert.on(state.absent(0)));
      collector.race(state, traversal, remove.on(state.held(size / 2)));
    }
  }

  private void twoInsertions(InitialState state) {
    collector.race(state, insert.on(state.absent(0)), insert.on(state.absent(1)));
  }

  private void keyed(List<InitialState> resizing) {
    RaceOperation lookUp = profile.kind() == Kind.MAP ? RaceOperation.GET : RaceOperation.CONTAINS;
    for (InitialState state : states.plain("same key", 1)) {
      collector.race(state, insert.on(state.absent(0)), insert.on(state.absent(0)));
      collector.race(state, remove.on(state.eldest()), remove.on(state.eldest()));
      collector.race(
          state, RaceOperation.MERGE.on(state.eldest()), RaceOperation.MERGE.on(state.eldest()));
    }
    for (InitialState state : states.sameBucket(2).stream().limit(1).toList()) {
      twoInsertions(state);
      collector.race(state, insert.on(state.absent(0)), remove.on(state.newest()));
    }
    for (InitialState state : resizing.isEmpty() ? states.plain("a few elements", FEW) : resizing) {
      collector.race(state, insert.on(state.absent(0)), lookUp.on(state.newest()));
      collector.race(state, insert.on(state.absent(0)), remove.on(state.newest()));
    }
    if (profile.has(Trait.ACCESS_ORDER)) {
      for (InitialState state : states.plain("access order", FEW)) {
        collector.race(state, lookUp.on(state.held(0)), lookUp.on(state.held(1)));
      }
    }
  }

  private void sequence(InitialState state) {
    CallTemplate removal =
        switch (profile.kind()) {
          case QUEUE -> RaceOperation.POLL.on();
          case LIST -> RaceOperation.REMOVE_FIRST.on();
          default -> remove.on(state.eldest());
        };
    collector.race(state, insert.on(state.absent(0)), removal);
    collector.race(state, removal, removal);
    collector.race(state, removal, RaceOperation.CONTAINS.on(state.newest()));
  }
}
