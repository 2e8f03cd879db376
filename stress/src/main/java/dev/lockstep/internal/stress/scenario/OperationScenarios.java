package dev.lockstep.internal.stress.scenario;

import static dev.lockstep.internal.stress.scenario.ScenarioDraft.race;

import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;

/** Races each operation of the tables against itself and against the basic writes. */
record OperationScenarios(
    Profile profile, InitialStates states, BasicCalls basic, List<Verb> verbs) {

  /** For each verb, its scenarios in small and in full states, the likeliest conflict first. */
  List<List<ScenarioDraft>> byVerb() {
    List<InitialState> edges = new ArrayList<>(states.small());
    edges.addAll(Math.min(1, edges.size()), states.full());
    return verbs.stream().map(verb -> of(verb, edges)).toList();
  }

  private List<ScenarioDraft> of(Verb verb, List<InitialState> edges) {
    List<ScenarioDraft> drafts = new ArrayList<>();
    edges.forEach(state -> drafts.addAll(in(state, verb)));
    // A write that lets a waiting thread go on must also wake it.
    for (InitialState state : edges) {
      for (CallTemplate waiter : basic.waiting(state)) {
        for (CallTemplate call : verb.atEachEnd(state.eldest(), state.size())) {
          drafts.add(
              verb.writes() ? Math.min(1, drafts.size()) : drafts.size(),
              race(state, call, waiter));
        }
      }
    }
    return drafts;
  }

  private List<ScenarioDraft> in(InitialState state, Verb verb) {
    Object absent = state.absent(0);
    boolean keyed = profile.family().isKeyed();
    List<List<ScenarioDraft>> sorts = new ArrayList<>();
    if (verb.inserts()) {
      sorts.add(
          verb.atEachEnd(absent, state.size()).stream()
              .map(call -> race(state, call, call))
              .toList());
    }
    for (Object key : keysAtStake(state, verb)) {
      // A search that starts between two keys can find either of them.
      for (CallTemplate call : verb.atEachEnd(verb.navigates() ? absent : key, state.size())) {
        sorts.add(
            rivals(state, key, call).stream().map(rival -> race(state, call, rival)).toList());
      }
    }
    List<ScenarioDraft> withInsertions = new ArrayList<>();
    for (CallTemplate call : verb.atEachEnd(keyed ? absent : state.newest(), state.size())) {
      basic.insertions(absent).forEach(rival -> withInsertions.add(race(state, call, rival)));
    }
    if (keyed && (verb.navigates() || state.size() >= profile.traits().sizeLimit() - 1)) {
      withInsertions.add(
          race(
              state,
              verb.on(verb.inserts() ? absent : state.eldest()),
              basic.insert.on(state.absent(1))));
    }
    // A call on one key that is absent has little to get wrong, unless it inserts.
    boolean early = !keyed || verb.operation().rows() != 1 || verb.navigates() || verb.inserts();
    List<ScenarioDraft> drafts = new ArrayList<>(Lists.inTurns(sorts));
    drafts.addAll(early ? Math.min(2, drafts.size()) : drafts.size(), withInsertions);
    return drafts;
  }

  private List<Object> keysAtStake(InitialState state, Verb verb) {
    if (state.size() == 0) {
      return profile.family().isKeyed() ? List.of() : List.of(state.absent(0));
    }
    return profile.family().isKeyed() && !verb.navigates()
        ? List.of(state.newest())
        : List.of(state.eldest(), state.newest());
  }

  /** The writes that could disturb the call, the likeliest first. */
  private List<CallTemplate> rivals(InitialState state, Object key, CallTemplate call) {
    List<CallTemplate> rivals = new ArrayList<>(basic.removals(key, state));
    List<CallTemplate> replacements = state.size() > 1 ? basic.replacements(key) : List.of();
    if (call.verb().writes()) {
      rivals.addAll(0, Lists.join(replacements, List.of(call)));
      rivals.add(basic.clear.on(key));
    } else {
      rivals.addAll(1, Lists.join(List.of(basic.clear.on(key)), replacements));
    }
    return rivals;
  }

  /** Each verb while another thread moves its key to a new table, or unlinks its neighbour. */
  List<ScenarioDraft> besideRestructuring() {
    List<ScenarioDraft> drafts = new ArrayList<>();
    List<InitialState> resizing = Lists.first(states.resizing());
    List<InitialState> chained = Lists.first(states.sameBucket(3));
    for (Verb verb : verbs) {
      for (InitialState state : resizing) {
        drafts.add(
            race(
                state,
                verb.atEachEnd(state.newest(), state.size()).get(0),
                basic.insert.on(state.absent(0))));
      }
      for (InitialState state : chained) {
        drafts.add(race(state, verb.on(state.newest()), basic.remove.on(state.held(1))));
      }
    }
    return drafts;
  }

  /** Every pair of writes on one key, as each may be sound but take a lock of its own. */
  List<ScenarioDraft> pairsOfWrites() {
    List<Verb> writes =
        verbs.stream().filter(verb -> verb.writes() && verb.view() == null).toList();
    List<ScenarioDraft> drafts = new ArrayList<>();
    for (InitialState state : states.small().stream().filter(each -> each.size() < 2).toList()) {
      for (int i = 0; i < writes.size(); i++) {
        for (Verb other : writes.subList(0, i)) {
          if (state.size() > 0 || other.inserts() || writes.get(i).inserts()) {
            drafts.add(race(state, other.on(state.eldest()), writes.get(i).on(state.eldest())));
          }
        }
      }
    }
    return drafts;
  }
}
