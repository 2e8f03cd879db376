package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drains, loops and other calls on many elements. {@link Scene} explains the notation. */
class BulkOracleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transfer[a,b] fifo | blocking_queue.drainTo() => [b,a] | fifo, ends
          transfer[a,b] fifo | blocking_queue.drainTo() => [a] | drain, ends
          transfer[a,b] | blocking_queue.drainTo() => [b,a] | permitted
          blocking-heap[a,b] priority | blocking_queue.drainTo() => [b,a] | permitted
          transfer[a,b,c] fifo | drainTo #2 => [a] | permitted
          transfer[a,b,c] fifo | drainTo #2 => [] | drain, ends
          transfer[a,b,c] fifo | drainTo #2 => [b] | fifo, ends
          transfer[a,b,c] fifo | drainTo #2 => [b,c] | fifo, ends
          transfer[a,b,c] fifo | drainTo #2 => [d] | drain, ends
          transfer[a,b,c] fifo | drainTo #2 => [a,b,c] | drain, ends
          transfer[a,b] | drainTo #1 ? | skipped
          transfer[a] | drainTo.null ? | null-argument: NullPointerException
          transfer | drainTo.null ? | skipped
          transfer[a] fifo | blocking_queue.poll.waiting() ? | queue-head: a
          transfer fifo | blocking_queue.poll.waiting() ? | skipped
          transfer[a] capacity=3 | remainingCapacity ? | capacity: 2
          transfer | tryTransfer null ? | skipped
          deque[a,b] | peek => b | ends, ends
          """)
  void aDrainTakesTheHeads(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a,b,c] | collection.remove(turns,turnKey) *2; collection.iterator() ? | traversal: [c]
          list[a] | collection.remove(turns,turnKey) *1 ? | skipped
          set[x] | collection.churn(turns,turnKey,turnKey) *2; collection.iterator() ? | traversal: [x]
          list[x] | collection.churn(turns,turnKey,turnKey) *2 ? | skipped
          list[a,b,c] | list.remove(turns) *2; collection.iterator() ? | traversal: [a]
          list[a,b] | list.remove(turns) *2; size ? | size: 0
          list[a,b] | list.remove(turns) *3 ? | skipped
          list[a,b] | list.remove(turns) a ? | skipped
          list[a,b] | subList #0 #2; list.remove(turns) *1 ? | skipped
          queue[x] fifo | queue.offer(turns,turnKey) *2; size ? | size: 3
          queue[x,y,z] fifo | queue.poll(turns) *2; peek ? | queue-head: z
          heap[z,x,y] priority | queue.poll(turns) *2; peek ? | queue-head: z
          heap[x] priority | queue.offer(turns,turnKey) *2; peek ? | queue-head: a
          queue[x] fifo | queue.churn(turns,turnKey) *2; peek ? | queue-head: b
          queue[x] | queue.poll(turns) *1 ? | skipped
          queue[x] | queue.churn(turns,turnKey) *1 ? | skipped
          queue[x] fifo capacity=1 | queue.churn(turns,turnKey) *1 ? | skipped
          list[x] unique-elements | collection.add(turns,turnKey) *2 ? | skipped
          list unique-elements | collection.add(turns,turnKey) *2; size ? | size: 2
          """)
  void aLoopMovesTheReferenceAsItsTurnsWould(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[*8192] | equals a #0 => true | permitted
          list[*8193] | equals a #0 => true | skipped
          list[*8193] | equals a #0 SELF => true | permitted
          list[*8193] | equals a #0 NULL => false | permitted
          list[a] | equals a #0 SAME_CLASS => true | skipped
          list | equals a #0 SAME_CLASS => true | permitted
          list | subList #0 #0; equals a #0 SAME_CLASS => true | skipped
          list | subList #0 #0; equals a #0 => true | permitted
          set[a,b] | toString ? | to-string: one of [[a, b], [b, a]]
          set[a,b,c] | toString ? | skipped
          list[a,b] | toString ? | to-string: [a, b]
          list[a,1] | add 2; sort ? | skipped
          queue[a] | equals.self ? | equality: true
          list[a] | equals.self ? | skipped
          map[a] | values; equals.self ? | skipped
          set[a] | stream.distinct ? | spliterator: 1
          map[a] | entrySet; stream.distinct ? | skipped
          set[b,a] FALSELY_SORTED | whole.iterator() ? | sorted-order: [a, b]
          set[a] KEEPS_KEY_OBJECTS | collection.iterator(bound) a ? | first-key-kept: true
          set[a] KEEPS_KEY_OBJECTS | collection.iterator(bound) b ? | first-key-kept: false
          set[a] KEEPS_KEY_OBJECTS own:SIZE | collection.iterator(bound) a ? | first-key-kept: true
          set[a] KEEPS_KEY_OBJECTS own:DECLARED_OPERATION | collection.iterator(bound) a ? | skipped
          map[a] KEEPS_KEY_OBJECTS | values; collection.iterator(bound) a ? | skipped
          """)
  void whatCouldNotBePrintedIsNotAsked(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }
}
