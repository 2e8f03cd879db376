package dev.lockstep.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.family.queue.QueueFamily;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a weakly consistent iterator may give after changes, and what it may not. */
class WeakTraversalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b c | true
          c b | true
          b c d e | true
          b | false
          a b c | false
          b c c | false
          b c x | false
          """)
  void anUntouchedElementComesExactlyOnce(String rest, boolean permitted) {
    List<Object> queue = new ArrayList<>(List.of("a", "b", "c", "d"));
    Store store = new Store(profile(), 0, Queue.class, queue, Store.Origin.FACTORY);
    Cursor cursor = new Cursor(store.whole(), false);
    cursor.take("a");

    queue.remove("d");
    store.countWrite(true, false, false, List.of());
    queue.add("e");
    store.countWrite(true, false, false, List.of(Row.of("e", null)));

    assertThat(
            cursor.restAfterChanges().permits(new Outcome.Returned(List.of(rest.split(" ")), null)))
        .isEqualTo(permitted);
  }

  private static Profile profile() {
    return new Profile(
        Subject.of("queue", null, ConcurrentLinkedQueue::new),
        ConcurrentLinkedQueue.class,
        QueueFamily.INSTANCE,
        List.of(ElementType.STRING),
        List.of(ElementType.INTEGER),
        Traits.declared(List.of("weakly-consistent")),
        null,
        Set.of(),
        Integer.MAX_VALUE,
        List.of(),
        null);
  }
}
