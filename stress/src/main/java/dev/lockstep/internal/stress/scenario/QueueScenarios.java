package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Profile;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The scenarios by which a thread-safe queue or deque is judged, the simplest first. */
final class QueueScenarios {
  private static final int DRAWN = 100;
  private static final List<Verb> WRITES = List.of(Verb.OFFER, Verb.POLL);
  private static final List<Verb> READS = List.of(Verb.PEEK, Verb.IS_EMPTY, Verb.SIZE);
  private static final List<Verb> DEQUE_WRITES =
      List.of(Verb.OFFER, Verb.POLL, Verb.OFFER_FIRST, Verb.POLL_LAST);

  private final Stages stages;
  private final Drafts drafts;
  private final boolean deque;
  private final List<Verb> writes;
  private final List<Verb> verbs;

  QueueScenarios(Profile profile, Stages stages, Drafts drafts) {
    this.stages = stages;
    this.drafts = drafts;
    this.deque = Deque.class.isAssignableFrom(profile.type());
    this.writes = deque ? DEQUE_WRITES : WRITES;
    this.verbs =
        Stream.of(writes, READS, deque ? List.of(Verb.PEEK_LAST) : List.<Verb>of())
            .flatMap(List::stream)
            .toList();
  }

  void draft(Random random) {
    List<Stage> edges = Stream.concat(stages.small().stream(), stages.full().stream()).toList();
    edges.forEach(this::oneWithOne);
    stages.resizing().forEach(this::oneWithOne);
    stages.plain("empty", 0).forEach(stage -> oneWithOne(stage.afterUse()));
    edges.forEach(this::oneWithTwo);
    stages.small().forEach(this::others);
    stages.resizing().forEach(this::others);
    for (int i = 0; deque && i < DRAWN && !edges.isEmpty(); i++) {
      race(
          Scenarios.pick(edges, random),
          Scenarios.pick(writes, random),
          Scenarios.pick(writes, random),
          Scenarios.pick(verbs, random));
    }
  }

  private void oneWithOne(Stage stage) {
    for (int i = 0; i < writes.size(); i++) {
      for (Verb other : verbs.subList(i, verbs.size())) {
        drafts.race(stage, move(writes.get(i), stage, 0), move(other, stage, 1));
      }
    }
  }

  /** A thread's second call must agree with what its first has seen or done. */
  private void oneWithTwo(Stage stage) {
    for (Verb single : WRITES) {
      for (Verb first : List.of(Verb.OFFER, Verb.POLL, Verb.PEEK)) {
        WRITES.forEach(second -> race(stage, single, first, second));
        READS.forEach(second -> race(stage, single, first, second));
      }
    }
  }

  private void others(Stage stage) {
    Move offer = Verb.OFFER.on(stage.absent(0));
    Move poll = Verb.POLL.on();
    if (stages.hasRoom(stage.held().size() + 2)) {
      // No offer can fail here, so none reads what a poll writes.
      drafts.race(stage, List.of(offer, Verb.OFFER.on(stage.absent(1))), List.of(poll, poll));
      drafts.race(stage, offer, Verb.CLEAR.on());
    }
    drafts.race(stage, offer, Verb.ITERATE.on());
    drafts.race(stage, poll, Verb.ITERATE.on());
    drafts.race(stage, offer, Verb.REMOVE.on(stage.newest()));
    drafts.race(stage, poll, Verb.REMOVE.on(stage.eldest()));
  }

  private void race(Stage stage, Verb single, Verb first, Verb second) {
    drafts.race(
        stage,
        List.of(move(single, stage, 0)),
        List.of(move(first, stage, 1), move(second, stage, 2)));
  }

  private static Move move(Verb verb, Stage stage, int spare) {
    return verb.role() == Role.INSERTS ? verb.on(stage.absent(spare)) : verb.on();
  }
}
