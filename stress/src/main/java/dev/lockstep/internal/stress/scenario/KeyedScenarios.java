package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Random;

/** The scenarios by which a thread-safe map or set is judged, the simplest first. */
final class KeyedScenarios {
  private static final int DRAWN = 60;

  private static final List<RaceOperation> MAP_WRITES =
      List.of(
          RaceOperation.PUT,
          RaceOperation.REMOVE_KEY,
          RaceOperation.PUT_IF_ABSENT,
          RaceOperation.REMOVE_MAPPING,
          RaceOperation.REPLACE,
          RaceOperation.REPLACE_MAPPING,
          RaceOperation.COMPUTE_IF_ABSENT,
          RaceOperation.COMPUTE_IF_PRESENT,
          RaceOperation.COMPUTE,
          RaceOperation.MERGE);

  private static final List<RaceOperation> MAP_COUNTS =
      List.of(RaceOperation.MAP_SIZE, RaceOperation.MAP_IS_EMPTY);

  private final InitialStates states;
  private final ScenarioCollector collector;
  private final boolean map;
  private final List<RaceOperation> writes;
  private final List<RaceOperation> reads;
  private final RaceOperation insert;
  private final RaceOperation remove;
  private final RaceOperation lookUp;

  KeyedScenarios(Profile profile, InitialStates states, ScenarioCollector collector) {
    this.states = states;
    this.collector = collector;
    this.map = profile.kind() == Kind.MAP;
    this.writes = map ? MAP_WRITES : List.of(RaceOperation.ADD, RaceOperation.REMOVE);
    this.reads =
        map
            ? List.of(RaceOperation.GET, RaceOperation.CONTAINS_KEY)
            : List.of(RaceOperation.CONTAINS);
    this.insert = writes.get(0);
    this.remove = writes.get(1);
    this.lookUp = reads.get(0);
  }

  void collect(Random random) {
    states.plain("same key", 0).forEach(this::onOneKey);
    states.plain("same key", 1).forEach(this::onOneKey);
    states.plain("same key", 1).forEach(state -> eachWithItself(state.afterUse()));
    states.structured().forEach(this::eachWithItself);
    states.small().forEach(this::onNeighbours);
    states.structured().forEach(this::onNeighbours);
    states.small().forEach(this::nonAtomicCalls);
    states.resizing().forEach(this::nonAtomicCalls);
    draw(random);
  }

  /** Every pair of writes, and every write against reads, on one key. */
  private void onOneKey(InitialState state) {
    Object key = state.eldest();
    for (int i = 0; i < writes.size(); i++) {
      CallTemplate write = writes.get(i).on(key);
      writes.subList(0, i + 1).forEach(other -> collector.race(state, other.on(key), write));
      collector.race(state, List.of(write), reads.stream().map(read -> read.on(key)).toList());
    }
  }

  /** Where the structure changes, two threads bring in the same key. */
  private void eachWithItself(InitialState state) {
    for (RaceOperation write : writes) {
      if (write.role() == CallRole.INSERTS) {
        collector.race(state, write.on(state.absent(0)), write.on(state.absent(0)));
      }
    }
  }

  /** Different keys that share a bucket, a link or a table. */
  private void onNeighbours(InitialState state) {
    CallTemplate insertion = insert.on(state.absent(0));
    collector.race(state, insertion, insert.on(state.absent(1)));
    if (state.held().size() < 2) {
      return;
    }
    CallTemplate removal = remove.on(state.eldest());
    List<CallTemplate> lookups = List.of(lookUp.on(state.held(1)), lookUp.on(state.newest()));
    collector.race(state, insertion, insert.on(state.eldest()));
    collector.race(state, insertion, remove.on(state.newest()));
    collector.race(state, removal, remove.on(state.held(1)));
    collector.race(state, List.of(insertion), lookups);
    collector.race(state, List.of(removal), lookups);
    // A thread that sees the second write must also see the first.
    collector.race(
        state,
        List.of(insertion, removal),
        List.of(lookUp.on(state.eldest()), lookUp.on(state.absent(0))));
  }

  /** Counts, traversals and bulk operations, each against a single call. */
  private void nonAtomicCalls(InitialState state) {
    CallTemplate insertion = insert.on(state.absent(0));
    CallTemplate removal = remove.on(state.eldest());
    for (RaceOperation count :
        map ? MAP_COUNTS : List.of(RaceOperation.SIZE, RaceOperation.IS_EMPTY)) {
      collector.race(state, List.of(insertion), List.of(remove.on(state.absent(0)), count.on()));
      collector.race(state, removal, count.on());
    }
    CallTemplate traversal = (map ? RaceOperation.ITERATE_MAP : RaceOperation.ITERATE).on();
    collector.race(state, insertion, traversal);
    collector.race(state, removal, traversal);
    // The bulk call uses other keys than the single call, so its result is the same whether or not
    // it is atomic.
    RaceOperation insertAll = map ? RaceOperation.PUT_ALL : RaceOperation.ADD_ALL;
    collector.race(state, insertion, insertAll.on(state.absent(1), state.absent(2)));
    collector.race(state, insertion, (map ? RaceOperation.CLEAR_MAP : RaceOperation.CLEAR).on());
  }

  private void draw(Random random) {
    List<InitialState> all = states.all();
    for (int i = 0; i < DRAWN && !all.isEmpty(); i++) {
      InitialState state = Scenarios.pick(all, random);
      Object focus = random.nextBoolean() ? state.absent(0) : state.newest();
      List<Object> keys = List.of(focus, focus, state.absent(0), state.absent(1), state.eldest());
      List<RaceOperation> last = random.nextInt(3) == 0 ? reads : writes;
      collector.race(
          state,
          List.of(Scenarios.pick(writes, random).on(focus)),
          List.of(
              Scenarios.pick(writes, random).on(Scenarios.pick(keys, random)),
              Scenarios.pick(last, random).on(focus)));
    }
  }
}
