package dev.lockstep.internal.family.queue;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.MeaningTable;
import dev.lockstep.internal.meaning.ResultForm;
import java.util.List;

/** The meanings that are about the head of a queue. */
final class QueueMeanings {
  static final List<Meaning> ALL = MeaningTable.listOf(QueueMeanings::addTo);

  private QueueMeanings() {}

  private static void addTo(List<Meaning> meanings) {
    MeaningTable queue = new MeaningTable(meanings, Meaning.Fact.FALLBACK);
    queue
        .add(
            new Meaning(
                "poll",
                "Removes the head of a queue",
                REMOVE,
                Law.QUEUE_HEAD,
                c -> QueueOperations.head(c.call(), true)))
        .giving(ResultForm.PLAIN)
        .when(c -> c.size() > 0)
        .inRaces(ATOMIC);
    queue
        .query(
            "peek",
            "The head of a queue",
            Law.QUEUE_HEAD,
            c -> QueueOperations.head(c.call(), false))
        .when(c -> c.size() > 0)
        .inRaces(ATOMIC);
  }
}
