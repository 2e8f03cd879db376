package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.List;

/** The scenarios by which a thread-safe list or plain collection is judged. */
final class ListScenarios {
  private final Stages stages;
  private final Drafts drafts;
  private final boolean indexed;

  ListScenarios(Profile profile, Stages stages, Drafts drafts) {
    this.stages = stages;
    this.drafts = drafts;
    this.indexed = profile.kind() == Kind.LIST;
  }

  void draft() {
    stages.small().forEach(this::oneWithOne);
    stages.plain("a few elements", 4).forEach(this::oneWithOne);
    stages.resizing().forEach(this::oneWithOne);
    stages.plain("a few elements", 4).forEach(this::oneWithTwo);
  }

  private void oneWithOne(Stage stage) {
    List<Move> writes = writes(stage, 0);
    List<Move> others = writes(stage, 1);
    others.addAll(reads(stage));
    others.add(Verb.ITERATE.on());
    for (int i = 0; i < writes.size(); i++) {
      for (Move other : others.subList(i, others.size())) {
        drafts.race(stage, writes.get(i), other);
      }
    }
    drafts.race(stage, Verb.ADD.on(stage.absent(0)), Verb.CLEAR.on());
  }

  private void oneWithTwo(Stage stage) {
    for (Move single : writes(stage, 0)) {
      for (Move write : writes(stage, 1)) {
        reads(stage).forEach(read -> drafts.race(stage, List.of(single), List.of(write, read)));
      }
    }
  }

  private List<Move> writes(Stage stage, int spare) {
    Object fresh = stage.absent(spare);
    List<Move> writes =
        new ArrayList<>(List.of(Verb.ADD.on(fresh), Verb.REMOVE.on(stage.eldest())));
    if (indexed) {
      writes.addAll(
          List.of(Verb.ADD_FIRST.on(fresh), Verb.SET_FIRST.on(fresh), Verb.REMOVE_FIRST.on()));
    }
    return writes;
  }

  private List<Move> reads(Stage stage) {
    Move contains = Verb.CONTAINS.on(stage.newest());
    return indexed
        ? List.of(contains, Verb.SIZE.on(), Verb.GET_FIRST.on())
        : List.of(contains, Verb.SIZE.on());
  }
}
