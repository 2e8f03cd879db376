package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.List;

/** The few races that show what misuse does to a subject that is not thread-safe. */
final class MisuseScenarios {
  private static final int FEW = 4;

  /** Enough that a traversal lasts much longer than the change that it races. */
  private static final int MANY = 40;

  private final Profile profile;
  private final InitialStates states;
  private final Verb insert;
  private final Verb remove;
  private final BasicCalls basic;
  private final List<ScenarioDraft> drafts = new ArrayList<>();

  MisuseScenarios(Profile profile, InitialStates states) {
    this.profile = profile;
    this.states = states;
    this.basic = new BasicCalls(profile);
    this.insert = basic.insert;
    this.remove =
        Verb.of(
            profile.family().hasHead()
                ? Catalog.get("collection.remove(anyElement)")
                : Catalog.removal(profile.family()));
  }

  List<ScenarioDraft> all() {
    List<InitialState> resizing = states.resizing().stream().limit(1).toList();
    states.plain("empty", 0).forEach(this::twoInsertions);
    states.plain("a few elements", FEW).forEach(this::twoInsertions);
    resizing.forEach(this::twoInsertions);
    if (profile.family().isKeyed()) {
      keyed(resizing);
    } else {
      states.plain("a few elements", FEW).forEach(this::sequence);
    }
    int size =
        Math.min(
            MANY, Math.min(profile.traits().sizeLimit(), profile.keys().get(0).distinct()) - 1);
    for (InitialState state : states.plain("a structural change", size)) {
      CallTemplate traversal = basic.iterate.on(state.eldest());
      race(state, traversal, insert.on(state.absent(0)));
      race(state, traversal, remove.on(state.held(size / 2)));
    }
    return drafts;
  }

  private void twoInsertions(InitialState state) {
    race(state, insert.on(state.absent(0)), insert.on(state.absent(1)));
  }

  private void keyed(List<InitialState> resizing) {
    Verb merge = Verb.of("map.merge(key,value,merger)");
    for (InitialState state : states.plain("same key", 1)) {
      race(state, insert.on(state.absent(0)), insert.on(state.absent(0)));
      race(state, remove.on(state.eldest()), remove.on(state.eldest()));
      race(state, merge.on(state.eldest()), merge.on(state.eldest()));
    }
    for (InitialState state : states.sameBucket(2).stream().limit(1).toList()) {
      twoInsertions(state);
      race(state, insert.on(state.absent(0)), remove.on(state.newest()));
    }
    for (InitialState state : resizing.isEmpty() ? states.plain("a few elements", FEW) : resizing) {
      race(state, insert.on(state.absent(0)), basic.lookUp.on(state.newest()));
      race(state, insert.on(state.absent(0)), remove.on(state.newest()));
    }
    if (profile.has(Trait.ACCESS_ORDER)) {
      for (InitialState state : states.plain("access order", FEW)) {
        race(state, basic.lookUp.on(state.held(0)), basic.lookUp.on(state.held(1)));
      }
    }
  }

  private void sequence(InitialState state) {
    CallTemplate removal = basic.remove.on(state.eldest());
    race(state, insert.on(state.absent(0)), removal);
    race(state, removal, removal);
    race(state, removal, Verb.of("collection.contains(anyElement)").on(state.newest()));
  }

  private void race(InitialState state, CallTemplate first, CallTemplate second) {
    drafts.add(ScenarioDraft.of(state, first, second));
  }
}
