package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Races the basic calls with each other: in many states, in longer runs and on three threads. */
final class BasicScenarios {
  private final Profile profile;
  private final InitialStates states;
  private final BasicCalls basic;

  BasicScenarios(Profile profile, InitialStates states) {
    this.profile = profile;
    this.states = states;
    this.basic = new BasicCalls(profile);
  }

  /** For each state, calls on keys that share a bucket, a link or a table. */
  List<List<ScenarioDraft>> byState() {
    return InitialStates.join(List.of(states.small(), states.structured())).stream()
        .map(this::onNeighbours)
        .toList();
  }

  private List<ScenarioDraft> onNeighbours(InitialState state) {
    CallTemplate insertion = basic.insert.on(state.absent(0));
    CallTemplate removal = basic.remove.on(state.eldest());
    CallTemplate near = basic.lookUp.at(state.held(1), 0);
    CallTemplate far = basic.lookUp.at(state.newest(), Math.max(0, state.size() - 1));
    return List.of(
        ScenarioDraft.of(state, insertion, basic.insert.on(state.absent(1))),
        ScenarioDraft.against(state, insertion, far, near),
        ScenarioDraft.of(state, insertion, basic.remove.on(state.newest())),
        ScenarioDraft.of(state, removal, basic.remove.on(state.held(1))),
        ScenarioDraft.of(state, insertion, insertion),
        ScenarioDraft.against(state, removal, far, near),
        ScenarioDraft.of(state, insertion, basic.insert.on(state.eldest())),
        ScenarioDraft.of(state, insertion, basic.iterate.on(state.eldest())),
        ScenarioDraft.of(state, insertion, basic.clear.on(state.eldest())),
        ScenarioDraft.of(state, removal, basic.iterate.on(state.eldest())),
        ScenarioDraft.against(state, far, basic.remove.on(state.newest()), insertion),
        ScenarioDraft.against(state, far, basic.clear.on(state.eldest()), insertion));
  }

  /** A thread's second call must agree with what its first has seen or done. */
  List<List<ScenarioDraft>> oneWithTwo() {
    List<List<ScenarioDraft>> byState = new ArrayList<>();
    for (InitialState state : edges()) {
      Object key = state.eldest();
      List<CallTemplate> writes = basic.writes(key, state);
      List<CallTemplate> firsts = InitialStates.join(List.of(writes, basic.lookups(key, state)));
      List<ScenarioDraft> drafts = new ArrayList<>();
      for (CallTemplate second : InitialStates.join(List.of(basic.counts(key), firsts))) {
        for (CallTemplate first : firsts) {
          writes.forEach(single -> drafts.add(ScenarioDraft.against(state, single, first, second)));
        }
      }
      byState.add(drafts);
    }
    return byState;
  }

  /** For each state, three basic calls, and two calls that wait for a third thread. */
  List<List<ScenarioDraft>> threeThreads() {
    List<List<ScenarioDraft>> byState = new ArrayList<>();
    for (InitialState state : InitialStates.join(List.of(edges(), states.resizing()))) {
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
      drafts.add(
          ScenarioDraft.of(state, insertion, insertion, state.size() == 0 ? insertion : removal));
      drafts.add(
          ScenarioDraft.of(
              state,
              insertion,
              basic.insert.on(state.absent(1)),
              basic.insert.on(state.absent(2))));
      if (state.size() > 0 || !profile.family().isKeyed()) {
        drafts.add(ScenarioDraft.of(state, insertion, removal, removal));
        drafts.add(ScenarioDraft.of(state, insertion, removal, basic.lookUp.on(key)));
      }
      drafts.add(ScenarioDraft.of(state, insertion, insertion, basic.lookUp.on(key)));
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
