package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What an iterator or a spliterator may do, before and after a change. {@link Scene} explains the
 * notation.
 */
class IterationOracleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a,b] | iterator; next -> b; next -> a | permitted
          set[a,b] | iterator; next -> b; next -> b | iterator, ends
          set[a,b] | iterator; next -> NSEE | iterator, ends
          set[a,b] insertion-order | iterator; next -> b | insertion-order
          set[a,b] insertion-order | iterator; next -> c | iterator, ends
          set[a] | iterator; hasNext -> false | iterator, ends
          set[a] | iterator; next; hasNext -> true | iterator, ends
          set[a] | iterator; next; next -> NSEE | permitted
          set[a] | iterator; next; next -> null | iterator, ends
          set[a] | iterator; next; next; remove | skipped
          set[a] | iterator; remove -> ISE | permitted
          set[a] | iterator; remove -> null | iterator, ends
          set[a] | iterator; forEachRemaining; remove | skipped
          list[a] | listIterator; previous; set b | skipped
          list[a] | listIterator; forEachRemaining; hasNext | skipped
          list[a] | listIterator; next; previous -> b | iterator, ends
          list[a] | listIterator; next; set b; !get #0 | permitted
          """)
  void anUndisturbedIterator(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a,b] | iterator; next; remove; !contains a -> true | lookup, ends
          list[a,b,a] | iterator; next; next; next; remove; !get #0 | permitted
          map[a,b] | entrySet; iterator; next; remove; !containsKey a | permitted
          map[a,b] | values; iterator; next; remove; !containsKey a | permitted
          map[a,b] insertion-order | put b=1; values; iterator; next; next; remove; !containsKey a | permitted
          queue[a,b] | iterator; next; remove | permitted
          queue[a,b,a] | iterator; next; remove | permitted, open
          heap[a,a] priority | iterator; next; remove | permitted
          map[a,b] insertion-order | values; iterator; next; remove; !size | permitted
          list[a,b] | listIterator; next; remove; !size -> 1 | permitted
          list[a] | listIterator; add b; !get #0 -> b | permitted
          list[a] | listIterator; next; set b; !get #0 -> b | permitted
          map[a] | entrySet; iterator; next; @setValue a=5; !get a -> 5 | permitted
          map[a] | entrySet; iterator; next; !put b; @getValue | skipped
          """)
  void removalReachesTheReference(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a,b] | iterator; !add c; next | skipped
          set[a,b] fail-fast | iterator; !add c; next -> CME | permitted
          set[a,b] fail-fast | iterator; !add c; next -> a | fail-fast
          set[a,b] fail-fast | iterator; !add c; next -> NSEE | fail-fast
          set[a] fail-fast | iterator; next; !add c; next -> NSEE | permitted
          list[a] fail-fast | listIterator; !add c; next -> NSEE | permitted
          set[a,b] fail-fast | iterator; !add c; hasNext | skipped
          set[a,b] fail-fast | iterator; !add c; forEachRemaining | skipped
          set[a,b] fail-fast | iterator; !add c; next; next | skipped
          set[a,b] fail-fast | iterator; !add c; remove -> ISE | permitted
          set[a,b] fail-fast | iterator; next; !add c; remove -> ISE | fail-fast, ends
          set[a,b] fail-fast | iterator; next; !add c; remove -> CME | permitted
          set[a,b] fail-fast | iterator; next; remove; next | permitted
          lru[a,b] access-order fail-fast | keySet; iterator; !get a; next -> a | fail-fast
          lru[a,b] access-order fail-fast | keySet; iterator; !get b; next | skipped
          lru[a] access-order fail-fast | keySet; iterator; !get c; next | permitted
          map[a,b] evicts-eldest=2 fail-fast | keySet; iterator; !put c; next -> CME | permitted
          """)
  void failingFast(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a,b] fail-fast | iterator; !add a; next -> CME | fail-fast-only-on-change
          set[a,b] fail-fast | iterator; !add a; next; next | permitted
          map[a,b] fail-fast | values; iterator; !put a=5; next -> 1 | permitted
          set[a,b] fail-fast evicts-eldest=2 | iterator; !add c; next ? | fail-fast: ConcurrentModificationException
          set[a,b] late-binding insertion-order | spliterator; !add c; forEachRemaining => [b,a,c] | insertion-order
          list[a,b] late-binding | spliterator; !add c; forEachRemaining => [b,a,c] | late-binding
          map[a,b] fail-fast | values; iterator; !put a=5; next -> 5 | permitted
          map[a,b] fail-fast | values; iterator; !put a=5; next -> CME | fail-fast-only-on-change
          map[a,b] fail-fast | values; iterator; !put a=5; next; next | skipped
          map[a] fail-fast | values; iterator; next; !put a=5; next | skipped
          list[a,b] fail-fast | iterator; !set c #0; next -> CME | fail-fast-only-on-change
          list[a,b] fail-fast | iterator; !remove c; next | skipped
          list[a,b] fail-fast | iterator; !sort; next | skipped
          """)
  void aChangeThatIsNotStructural(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          snapshot[a] snapshot-iterators | iterator; !set b #0; next -> a | permitted
          snapshot[a] snapshot-iterators | iterator; !set b #0; next -> b | snapshot
          snapshot[a] snapshot-iterators | iterator; !add b; next; hasNext -> true | snapshot
          snapshot[a] snapshot-iterators | iterator; !add b; next; remove | skipped
          snapshot[a] snapshot-iterators | iterator; !add b; forEachRemaining | permitted
          concurrent[a,b] weakly-consistent | keySet; iterator; !put c; drain | permitted
          concurrent[a,b] weakly-consistent | keySet; iterator; !put c; drain -> false | weakly-consistent
          concurrent[a] weakly-consistent | keySet; iterator; !remove a; drain -> false | permitted
          concurrent[a,b] weakly-consistent | values; iterator; !put c; drain -> false | weakly-consistent
          concurrent[a,b] weakly-consistent | entrySet; iterator; !put c; drain -> false | weakly-consistent
          concurrent[a,b] weakly-consistent | keySet; iterator; !put c; drain; drain | skipped
          concurrent[a,b] weakly-consistent | keySet; iterator; !put c; next | skipped
          set[a,b] reuses-iterators | iterator; next; next | permitted
          set[a,b] reuses-iterators | iterator; next; !size; next | skipped
          """)
  void iteratorsThatDoNotFailFast(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[a] | spliterator; tryAdvance; tryAdvance | permitted
          list[a] | spliterator; tryAdvance -> false | spliterator, ends
          list[a] | spliterator; tryAdvance -> true | spliterator, ends
          list | spliterator; tryAdvance -> true | spliterator, ends
          list[a] | spliterator; getExactSizeIfKnown -> 1L | permitted
          list[a] | spliterator; getExactSizeIfKnown -> -1L | permitted
          list[a] | spliterator; getExactSizeIfKnown -> 2L | spliterator, ends
          list[a] | spliterator; tryAdvance; getExactSizeIfKnown | skipped
          list[a,b] | spliterator; trySplit | permitted
          list[a,b] | spliterator; trySplit; tryAdvance | skipped
          map[a] reuses-entries | entrySet; spliterator; trySplit | skipped
          map[a] reuses-entries | keySet; spliterator; trySplit | permitted
          map[a] | entrySet; spliterator; trySplit | permitted
          list[a] | spliterator; !add b; tryAdvance | skipped
          list[a] late-binding | spliterator; !add b; forEachRemaining | permitted
          list[a] late-binding | spliterator; !add b; getExactSizeIfKnown -> 1L | late-binding
          list[a] late-binding | spliterator; getExactSizeIfKnown; !add b; tryAdvance | skipped
          list late-binding | spliterator; tryAdvance; !add b; tryAdvance | skipped
          """)
  void aSpliterator(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }
}
