package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Random;

/** The scenarios by which a thread-safe map or set is judged, the simplest first. */
final class KeyedScenarios {
  private static final int DRAWN = 60;

  private static final List<Verb> MAP_WRITES =
      List.of(
          Verb.PUT,
          Verb.REMOVE_KEY,
          Verb.PUT_IF_ABSENT,
          Verb.REMOVE_MAPPING,
          Verb.REPLACE,
          Verb.REPLACE_MAPPING,
          Verb.COMPUTE_IF_ABSENT,
          Verb.COMPUTE_IF_PRESENT,
          Verb.COMPUTE,
          Verb.MERGE);

  private static final List<Verb> MAP_COUNTS = List.of(Verb.MAP_SIZE, Verb.MAP_IS_EMPTY);

  private final Stages stages;
  private final Drafts drafts;
  private final boolean map;
  private final List<Verb> writes;
  private final List<Verb> reads;
  private final Verb insert;
  private final Verb remove;
  private final Verb lookUp;

  KeyedScenarios(Profile profile, Stages stages, Drafts drafts) {
    this.stages = stages;
    this.drafts = drafts;
    this.map = profile.kind() == Kind.MAP;
    this.writes = map ? MAP_WRITES : List.of(Verb.ADD, Verb.REMOVE);
    this.reads = map ? List.of(Verb.GET, Verb.CONTAINS_KEY) : List.of(Verb.CONTAINS);
    this.insert = writes.get(0);
    this.remove = writes.get(1);
    this.lookUp = reads.get(0);
  }

  void draft(Random random) {
    stages.plain("same key", 0).forEach(this::onOneKey);
    stages.plain("same key", 1).forEach(this::onOneKey);
    stages.plain("same key", 1).forEach(stage -> eachWithItself(stage.afterUse()));
    stages.structured().forEach(this::eachWithItself);
    stages.small().forEach(this::onNeighbours);
    stages.structured().forEach(this::onNeighbours);
    stages.small().forEach(this::withLeeway);
    stages.resizing().forEach(this::withLeeway);
    draw(random);
  }

  /** Every pair of writes, and every write against reads, on one key. */
  private void onOneKey(Stage stage) {
    Object key = stage.eldest();
    for (int i = 0; i < writes.size(); i++) {
      Move write = writes.get(i).on(key);
      writes.subList(0, i + 1).forEach(other -> drafts.race(stage, other.on(key), write));
      drafts.race(stage, List.of(write), reads.stream().map(read -> read.on(key)).toList());
    }
  }

  /** Where the structure changes, two threads bring in the same key. */
  private void eachWithItself(Stage stage) {
    for (Verb write : writes) {
      if (write.role() == Role.INSERTS) {
        drafts.race(stage, write.on(stage.absent(0)), write.on(stage.absent(0)));
      }
    }
  }

  /** Different keys that share a bucket, a link or a table. */
  private void onNeighbours(Stage stage) {
    Move insertion = insert.on(stage.absent(0));
    drafts.race(stage, insertion, insert.on(stage.absent(1)));
    if (stage.held().size() < 2) {
      return;
    }
    Move removal = remove.on(stage.eldest());
    List<Move> lookups = List.of(lookUp.on(stage.held(1)), lookUp.on(stage.newest()));
    drafts.race(stage, insertion, insert.on(stage.eldest()));
    drafts.race(stage, insertion, remove.on(stage.newest()));
    drafts.race(stage, removal, remove.on(stage.held(1)));
    drafts.race(stage, List.of(insertion), lookups);
    drafts.race(stage, List.of(removal), lookups);
    // Whoever sees the second write must see the first.
    drafts.race(
        stage,
        List.of(insertion, removal),
        List.of(lookUp.on(stage.eldest()), lookUp.on(stage.absent(0))));
  }

  /** Counts, traversals and bulk operations, each against a single call. */
  private void withLeeway(Stage stage) {
    Move insertion = insert.on(stage.absent(0));
    Move removal = remove.on(stage.eldest());
    for (Verb count : map ? MAP_COUNTS : List.of(Verb.SIZE, Verb.IS_EMPTY)) {
      drafts.race(stage, List.of(insertion), List.of(remove.on(stage.absent(0)), count.on()));
      drafts.race(stage, removal, count.on());
    }
    Move traversal = (map ? Verb.ITERATE_MAP : Verb.ITERATE).on();
    drafts.race(stage, insertion, traversal);
    drafts.race(stage, removal, traversal);
    // On other keys than the single call's, so doing it piecemeal ends as doing it at once does.
    Verb insertAll = map ? Verb.PUT_ALL : Verb.ADD_ALL;
    drafts.race(stage, insertion, insertAll.on(stage.absent(1), stage.absent(2)));
    drafts.race(stage, insertion, (map ? Verb.CLEAR_MAP : Verb.CLEAR).on());
  }

  private void draw(Random random) {
    List<Stage> all = stages.all();
    for (int i = 0; i < DRAWN && !all.isEmpty(); i++) {
      Stage stage = Scenarios.pick(all, random);
      Object focus = random.nextBoolean() ? stage.absent(0) : stage.newest();
      List<Object> keys = List.of(focus, focus, stage.absent(0), stage.absent(1), stage.eldest());
      List<Verb> last = random.nextInt(3) == 0 ? reads : writes;
      drafts.race(
          stage,
          List.of(Scenarios.pick(writes, random).on(focus)),
          List.of(
              Scenarios.pick(writes, random).on(Scenarios.pick(keys, random)),
              Scenarios.pick(last, random).on(focus)));
    }
  }
}
