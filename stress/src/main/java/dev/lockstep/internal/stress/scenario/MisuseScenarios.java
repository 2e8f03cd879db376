package dev.lockstep.internal.stress.scenario;

import static dev.lockstep.internal.stress.scenario.ScenarioDraft.race;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.List;

/** The few races that show what misuse does to a subject that is not thread-safe. */
record MisuseScenarios(Profile profile, InitialStates states, BasicCalls basic) {
  private static final int FEW = 4;

  /** Enough that a traversal lasts much longer than the change that it races. */
  private static final int MANY = 40;

  List<ScenarioDraft> all() {
    List<InitialState> few = states.plain("a few elements", FEW);
    List<InitialState> resizing = Lists.first(states.resizing());
    List<ScenarioDraft> drafts = new ArrayList<>();
    for (InitialState state : Lists.join(Lists.join(states.plain("empty", 0), few), resizing)) {
      drafts.add(race(state, insertion(state, 0), insertion(state, 1)));
    }
    drafts.addAll(
        profile.family().isKeyed() ? byKey(resizing.isEmpty() ? few : resizing) : atTheEnds(few));
    int size =
        Math.min(
            MANY, Math.min(profile.traits().sizeLimit(), profile.keys().get(0).distinct()) - 1);
    for (InitialState state : states.plain("a structural change", size)) {
      CallTemplate traversal = basic.iterate.on(state.eldest());
      drafts.add(race(state, traversal, insertion(state, 0)));
      drafts.add(race(state, traversal, basic.removeElement.on(state.held(size / 2))));
    }
    return drafts;
  }

  private List<ScenarioDraft> byKey(List<InitialState> growing) {
    List<ScenarioDraft> drafts = new ArrayList<>();
    for (InitialState state : states.plain("same key", 1)) {
      List<CallTemplate> writes = List.of(insertion(state, 0), basic.remove.on(state.eldest()));
      Lists.join(writes, basic.updates(state.eldest()))
          .forEach(write -> drafts.add(race(state, write, write)));
    }
    for (InitialState state : Lists.first(states.sameBucket(2))) {
      drafts.add(race(state, insertion(state, 0), insertion(state, 1)));
      drafts.add(race(state, insertion(state, 0), basic.remove.on(state.newest())));
    }
    for (InitialState state : growing) {
      drafts.add(race(state, insertion(state, 0), basic.lookUp.on(state.newest())));
      drafts.add(race(state, insertion(state, 0), basic.remove.on(state.newest())));
    }
    if (profile.has(Trait.ACCESS_ORDER)) {
      for (InitialState state : states.plain("access order", FEW)) {
        drafts.add(race(state, basic.lookUp.on(state.held(0)), basic.lookUp.on(state.held(1))));
      }
    }
    return drafts;
  }

  private List<ScenarioDraft> atTheEnds(List<InitialState> few) {
    List<ScenarioDraft> drafts = new ArrayList<>();
    for (InitialState state : few) {
      CallTemplate removal = basic.remove.on(state.eldest());
      drafts.add(race(state, insertion(state, 0), removal));
      drafts.add(race(state, removal, removal));
      drafts.add(race(state, removal, basic.contains.on(state.newest())));
    }
    return drafts;
  }

  private CallTemplate insertion(InitialState state, int spare) {
    return basic.insert.on(state.absent(spare));
  }
}
