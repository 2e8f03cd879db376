package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.List;

/** The few races that show what misuse does to a subject that is not thread-safe. */
final class Probes {
  private static final int FEW = 4;

  /** Enough that a traversal lasts much longer than the change that it races. */
  private static final int MANY = 40;

  private final Profile profile;
  private final Stages stages;
  private final Drafts drafts;
  private final Verb insert;
  private final Verb remove;

  Probes(Profile profile, Stages stages, Drafts drafts) {
    this.profile = profile;
    this.stages = stages;
    this.drafts = drafts;
    Kind kind = profile.kind();
    this.insert = kind == Kind.MAP ? Verb.PUT : kind == Kind.QUEUE ? Verb.OFFER : Verb.ADD;
    this.remove = kind == Kind.MAP ? Verb.REMOVE_KEY : Verb.REMOVE;
  }

  void draft() {
    List<Stage> resizing = stages.resizing().stream().limit(1).toList();
    stages.plain("empty", 0).forEach(this::twoInsertions);
    stages.plain("a few elements", FEW).forEach(this::twoInsertions);
    resizing.forEach(this::twoInsertions);
    if (profile.kind().isKeyed()) {
      keyed(resizing);
    } else {
      stages.plain("a few elements", FEW).forEach(this::sequence);
    }
    int size =
        Math.min(
            MANY, Math.min(profile.traits().sizeLimit(), profile.keys().get(0).distinct()) - 1);
    Move traversal = (profile.kind() == Kind.MAP ? Verb.ITERATE_MAP : Verb.ITERATE).on();
    for (Stage stage : stages.plain("a structural change", size)) {
      drafts.race(stage, traversal, insert.on(stage.absent(0)));
      drafts.race(stage, traversal, remove.on(stage.held(size / 2)));
    }
  }

  private void twoInsertions(Stage stage) {
    drafts.race(stage, insert.on(stage.absent(0)), insert.on(stage.absent(1)));
  }

  private void keyed(List<Stage> resizing) {
    Verb lookUp = profile.kind() == Kind.MAP ? Verb.GET : Verb.CONTAINS;
    for (Stage stage : stages.plain("same key", 1)) {
      drafts.race(stage, insert.on(stage.absent(0)), insert.on(stage.absent(0)));
      drafts.race(stage, remove.on(stage.eldest()), remove.on(stage.eldest()));
      drafts.race(stage, Verb.MERGE.on(stage.eldest()), Verb.MERGE.on(stage.eldest()));
    }
    for (Stage stage : stages.sameBucket(2).stream().limit(1).toList()) {
      twoInsertions(stage);
      drafts.race(stage, insert.on(stage.absent(0)), remove.on(stage.newest()));
    }
    for (Stage stage : resizing.isEmpty() ? stages.plain("a few elements", FEW) : resizing) {
      drafts.race(stage, insert.on(stage.absent(0)), lookUp.on(stage.newest()));
      drafts.race(stage, insert.on(stage.absent(0)), remove.on(stage.newest()));
    }
    if (profile.has(Trait.ACCESS_ORDER)) {
      for (Stage stage : stages.plain("access order", FEW)) {
        drafts.race(stage, lookUp.on(stage.held(0)), lookUp.on(stage.held(1)));
      }
    }
  }

  private void sequence(Stage stage) {
    Move removal =
        switch (profile.kind()) {
          case QUEUE -> Verb.POLL.on();
          case LIST -> Verb.REMOVE_FIRST.on();
          default -> remove.on(stage.eldest());
        };
    drafts.race(stage, insert.on(stage.absent(0)), removal);
    drafts.race(stage, removal, removal);
    drafts.race(stage, removal, Verb.CONTAINS.on(stage.newest()));
  }
}
