package dev.lockstep.internal.stress.scenario;

import static dev.lockstep.internal.stress.scenario.ScenarioDraft.against;
import static dev.lockstep.internal.stress.scenario.ScenarioDraft.race;

import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Races the basic calls with each other: in many states, in longer runs and on three threads. */
record BasicScenarios(Profile profile, InitialStates states, BasicCalls basic) {

  /** For each state, calls on keys that share a bucket, a link or a table. */
  List<List<ScenarioDraft>> byState() {
    return Lists.join(states.small(), states.structured()).stream()
        .map(this::onNeighbours)
        .toList();
  }

  private List<ScenarioDraft> onNeighbours(InitialState state) {
    CallTemplate insertion = basic.insert.on(state.absent(0));
    CallTemplate removal = basic.remove.on(state.eldest());
    CallTemplate near = basic.lookUp.at(state.held(1), 0);
    CallTemplate far = basic.lookUp.at(state.newest(), Math.max(0, state.size() - 1));
    return List.of(
        race(state, insertion, basic.insert.on(state.absent(1))),
        against(state, insertion, far, near),
        race(state, insertion, basic.remove.on(state.newest())),
        race(state, removal, basic.remove.on(state.held(1))),
        race(state, insertion, insertion),
        against(state, removal, far, near),
        race(state, insertion, basic.insert.on(state.eldest())),
        race(state, insertion, basic.iterate.on(state.eldest())),
        race(state, insertion, basic.clear.on(state.eldest())),
        race(state, removal, basic.iterate.on(state.eldest())),
        against(state, far, basic.remove.on(state.newest()), insertion),
        against(state, far, basic.clear.on(state.eldest()), insertion));
  }

  /** A thread's second call must agree with what its first has seen or done. */
  List<List<ScenarioDraft>> oneWithTwo() {
    List<List<ScenarioDraft>> byState = new ArrayList<>();
    for (InitialState state : edges()) {
      Object key = state.eldest();
      List<CallTemplate> writes = basic.writes(key, state);
      List<CallTemplate> firsts = Lists.join(writes, basic.lookups(key, state));
      List<ScenarioDraft> drafts = new ArrayList<>();
      for (CallTemplate second : Lists.join(basic.counts(key), firsts)) {
        for (CallTemplate first : firsts) {
          writes.forEach(single -> drafts.add(against(state, single, first, second)));
        }
      }
      byState.add(drafts);
    }
    return byState;
  }

  /** For each state, three basic calls, and two calls that wait for a third thread. */
  List<List<ScenarioDraft>> threeThreads() {
    List<List<ScenarioDraft>> byState = new ArrayList<>();
    for (InitialState state : Lists.join(edges(), states.resizing())) {
      Object key = state.eldest();
      CallTemplate insertion = basic.insert.on(state.size() > 2 ? state.absent(0) : key);
      CallTemplate removal = basic.remove.on(key);
      List<ScenarioDraft> drafts = new ArrayList<>();
      for (CallTemplate waiter : basic.waiting(state)) {
        for (List<CallTemplate> release :
            state.size() == 0
                ? List.of(List.of(insertion, insertion))
                : List.of(List.of(removal, removal), List.of(basic.clear.on(key)))) {
          drafts.add(new ScenarioDraft(state, List.of(List.of(waiter), List.of(waiter), release)));
        }
      }
      drafts.add(race(state, insertion, insertion, state.size() == 0 ? insertion : removal));
      drafts.add(
          race(
              state,
              insertion,
              basic.insert.on(state.absent(1)),
              basic.insert.on(state.absent(2))));
      if (state.size() > 0 || !profile.family().isKeyed()) {
        drafts.add(race(state, insertion, removal, removal));
        drafts.add(race(state, insertion, removal, basic.lookUp.on(key)));
      }
      drafts.add(race(state, insertion, insertion, basic.lookUp.on(key)));
      byState.add(drafts);
    }
    return byState;
  }

  private List<InitialState> edges() {
    List<InitialState> edges = new ArrayList<>(states.small());
    Collections.reverse(edges);
    edges.addAll(states.full());
    return edges;
  }
}
