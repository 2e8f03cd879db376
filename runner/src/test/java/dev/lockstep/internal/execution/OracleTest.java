package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each leniency beside the nearest outcome that it must not excuse. {@link Scene} explains the
 * notation.
 */
class OracleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map[a] | get a -> 1 | permitted
          map[a] | get a -> 2 | lookup, ends
          map[a] | get a -> ISE | lookup, ends
          map[a] | get a -> hang | terminates, ends
          map[a] | get a -> overflow | spares-the-jvm, ends
          map[a] | keySet -> null | live-views, ends
          map[a] | toString -> x | to-string
          lru[a] access-order | toString -> x | to-string
          list[a] | get #-2 -> IOOBE | permitted
          list[a] | get #-2 -> NSEE | position, ends
          list[a] | get #-2 -> a | position, ends
          deque | getFirst -> NSEE | permitted
          deque | getFirst -> ISE | ends, ends
          """)
  void aWrongOutcomeBreaksTheLawAtStake(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a,b] | collection.iterator() -> [b,a] | permitted
          set[a,b] | collection.iterator() -> [b,b] | traversal, ends
          set[a,b] | collection.iterator() -> [a] | traversal, ends
          set[a,b] insertion-order | collection.iterator() -> [b,a] | insertion-order
          set[a,b] insertion-order | collection.iterator() -> [b,c] | traversal, ends
          set[a,b] insertion-order evicts-eldest=2 | collection.iterator() -> [b,a] | insertion-order, ends
          list[a,b] | collection.iterator() -> [b,a] | position, ends
          queue[a,b] | peek -> b | permitted
          queue[a,b] | peek -> c | queue-head, ends
          queue[a,b] | peek -> ISE | queue-head, ends
          queue[a,b] | poll -> c | queue-head, ends
          queue[a,b] | poll; size | permitted
          queue[a,b] | peek; size | permitted
          queue | poll -> a | queue-head, ends
          queue[a,b] fifo | peek -> b | fifo
          queue[a,b] fifo | peek -> c | queue-head, ends
          queue[a,b] fifo | poll; peek | permitted
          heap[b,a] priority | peek -> b | priority
          heap[b,a] priority | poll; poll; poll | permitted
          """)
  void orderCountsOnlyWhereItIsFixed(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[a] | add b -> UOE | optional-operation
          list[a] | contains a -> UOE | lookup, ends
          list[a] no-iterator | contains a -> UOE | permitted
          list[a] no-iterator | remove a -> UOE | permitted
          list[a] fixed-size | add b -> UOE | permitted
          list[a] fixed-size | add b -> IAE | permitted
          list[a] fixed-size | remove a -> IAE | removal, ends
          list[a] fixed-size | add b | fixed-size, ends
          list[a] fixed-size | set b #0 | permitted
          list[a] unmodifiable | set b #0 | unmodifiable, ends
          list[a] unmodifiable | remove b | permitted
          snapshot[a] snapshot-iterators | iterator; next; remove -> UOE | permitted
          snapshot[a] snapshot-iterators | remove a -> UOE | optional-operation
          list[a] | addAll NULL -> UOE | permitted
          """)
  void onlyAChangeIsOptional(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map[a] | get null -> NPE | permitted
          map[a] | get null -> ISE | lookup, ends
          map[a] | get a -> NPE | lookup, ends
          map[a] null-keys | get null -> NPE | null-keys
          map[a] null-keys | put b=null -> NPE | permitted
          map[a] null-values | put b=null -> NPE | null-values, ends
          map[a] null-values | put null -> NPE | permitted
          map[a] | get a FOREIGN -> CCE | permitted
          map[a] | get a FOREIGN -> NPE | lookup, ends
          map[a] | get a -> CCE | lookup, ends
          map[a] | put b -> IAE | insertion, ends
          sorted[a,b] | headMap b; put c -> IAE | permitted
          sorted[a,b] | headMap b; put a -> IAE | insertion, ends
          sorted[a,b] | headMap b; get c -> IAE | lookup, ends
          sorted[a,b] | headMap b; replace c -> IAE | permitted
          picky | put x | permitted
          picky | put y | permitted
          picky | put b=7 | permitted
          picky | put z | insertion, ends
          picky | put x -> NPE | insertion, ends
          picky | put b -> IAE | insertion, ends
          list[a] | addAll NULL | permitted
          list[a] | addAll NULL -> false | null-argument, ends
          list[a] | addAll NULL #-1 -> IOOBE | permitted
          list[a] | addAll NULL #0 -> IOOBE | null-argument, ends
          """)
  void anArgumentMayBeRefusedOnlyForCause(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[a] | addAll b null -> NPE | permitted, open
          list[a] | addAll b null -> NPE; size | skipped
          list[a] | addAll b null -> NPE; selfCheck b | permitted, open
          list[a] | addAll b null -> NPE; selfCheck -> [] | consistent-after-failure, ends
          list[a] | addAll b null -> NPE; contents -> [a] | permitted, ends
          list[a] | addAll b null -> NPE; contents -> [a,b] | permitted, ends
          list[a] | addAll b null -> NPE; contents -> [b] | consistent-after-failure, ends
          list[a] | addAll b null -> NPE; contents -> [a,c] | consistent-after-failure, ends
          list[a] | addAll b null -> NPE; contents -> [a,a] | consistent-after-failure, ends
          list[a,b] | removeAll a null -> NPE; contents -> [b] | permitted, ends
          list[a,b] | removeAll a null -> NPE; contents -> [a] | consistent-after-failure, ends
          list[a,b] | removeIf b THROWS_MIDWAY; contents -> [b] | permitted, ends
          list[a,b] | removeIf b THROWS_MIDWAY; contents -> [a] | consistent-after-failure, ends
          list[a,b] | removeIf b THROWS_MIDWAY -> true | removal, ends
          list[a,b] | removeIf c THROWS_MIDWAY | skipped
          list[a] | contents | skipped
          list[a] | addAll null -> NPE | permitted
          list[a] | removeAll null -> NPE | permitted, open
          list[a] | containsAll b null -> NPE | permitted
          list[a] | add null -> NPE | permitted
          map[a] | replace a=1 a=null -> NPE | permitted
          list[a] fixed-size | addAll b c -> UOE | permitted
          """)
  void aRefusalOfSeveralElementsMayLeavePartOfTheWorkDone(
      String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          concurrent[a] | put null -> null | consistent-refusal, ends
          concurrent[a] | put b=null -> null | consistent-refusal, ends
          concurrent[a] null-keys | put b=null -> null | consistent-refusal, ends
          heap[a] priority | offer null -> true | consistent-refusal, ends
          map[a] | put null | permitted, ends
          map[a] | put b=null | permitted, ends
          map[a] | replace b=null | permitted
          """)
  void aNullThatIsRefusedOnceIsRefusedAlways(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[a] max-size=2 | add b | permitted
          list[a,b] max-size=2 | add c | skipped
          list[a] max-size=2 | addAll b c | skipped
          list[a,b] max-size=2 | set c #0 | permitted
          set[a,b] max-size=2 | add a | permitted
          set[a] max-size=2 | addAll a b b | permitted
          set[a] max-size=2 | addAll a b c | skipped
          queue[a] capacity=2 | offer b -> false | capacity, ends
          queue[a] capacity=2 | add b -> ISE | capacity, ends
          queue[a] | offer b -> false | insertion, ends
          queue[a] capacity=2 | poll -> ISE | queue-head, ends
          queue[a,b] capacity=2 | offer c -> false | permitted
          queue[a,b] capacity=2 | offer c -> true | capacity, ends
          queue[a,b] capacity=2 | add c -> ISE | permitted
          queue[a,b] capacity=2 | add c -> false | capacity, ends
          queue[a,b] capacity=2 | addAll c -> ISE | permitted, open
          queue[a,b] capacity=2 | addAll c -> NSEE | capacity, ends
          queue[a,b] capacity=2 | addAll c -> ISE; contents -> [b] | consistent-after-failure, ends
          deque[a,b] capacity=2 | offerFirst c -> false | permitted
          list[a,b] evicts-eldest=2 | add c; get #0 -> b | permitted
          list[a,b] evicts-eldest=2 | add c; size -> 2 | permitted
          list[a,b] evicts-eldest=2 | add c #0 | skipped
          queue[a,b] evicts-eldest=2 | offer c -> false | eviction, ends
          map[a,b] evicts-eldest=2 | put c; get a -> null | permitted
          sorted[a,b] evicts-eldest=2 | put c | skipped
          """)
  void aBoundHoldsFromItsLastPlaceOn(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map[a,b] unique-values | put c=1 -> IAE | permitted
          map[a,b] unique-values | put c=3 -> IAE | insertion, ends
          map[a,b] unique-values | put c=1; get a -> null | permitted
          map[a,b] unique-values | put a=1; get a | permitted
          map[a,b] unique-values | putIfAbsent c=1 | skipped
          map[a,b] unique-values | putAll c=3 d=3 | skipped
          map[a,b] unique-values | putAll a=1 d=4 | permitted
          map[a,b] unique-values | putAll d=4 b=2 | permitted
          map[a,b] unique-values max-size=2 | put b=1 | skipped
          list[a] unique-elements | add b | permitted
          list[a] unique-elements | add a -> false | permitted
          list[a] unique-elements | add a -> IAE | permitted
          list[a] unique-elements | add a | unique-elements, ends
          list[a] unique-elements | add a #0 | skipped
          list[a] unique-elements | addAll a -> true | unique-elements, ends
          list[a] unique-elements | addAll a b b; size -> 2 | permitted
          list[a] unique-elements | subList #0 #1; add a | skipped
          set[a] unique-elements | add a -> true | insertion, ends
          """)
  void aDuplicateIsTriedOnlyWhereItsMeaningIsAgreed(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map[a] | list.get(index) | skipped
          sorted[a] | get null | permitted
          sorted[a] | headMap null | skipped
          sorted[a] null-keys | get null | skipped
          list[a] | addAll SELF | skipped
          set[a] | addAll SELF | permitted
          list[a] | removeAll SELF -> CME | self-argument, ends
          lru[a] access-order | putAll SELF | skipped
          set[a] reuses-iterators | containsAll SELF | skipped
          set[a] reuses-iterators | value.equals(other) a SELF | permitted
          list | addAll a SAME_CLASS | permitted
          list[a] | addAll a SAME_CLASS | skipped
          queue | addAll a SAME_CLASS | skipped
          deque | addAll a SAME_CLASS | permitted
          map | keySet; removeAll a SAME_CLASS | skipped
          map | putAll a SAME_CLASS | permitted
          map[a] identity | entrySet; removeAll a OTHER_CONTAINER | skipped
          map[a] identity | keySet; removeAll a OTHER_CONTAINER | permitted
          map[a] | entrySet; removeAll a OTHER_CONTAINER | permitted
          map[a] | get a ALIAS | permitted
          map[a] | get 1 ALIAS | skipped
          map[a] | values; contains a ALIAS | skipped
          map[a] identity | get a ALIAS -> 1 | identity
          map[a] identity | put a ALIAS | skipped
          map[a] case-insensitive | get a ALIAS -> null | case-insensitive
          map[a] case-insensitive | put a ALIAS -> 1 | permitted, ends
          map[a] case-insensitive | putIfAbsent a ALIAS -> 1 | permitted, ends
          map[a] case-insensitive | putIfAbsent a ALIAS -> null | case-insensitive, ends
          list | removeIf NULL | skipped
          list[a] | subList #0 #1; removeIf NULL | skipped
          list[a] fail-fast | removeIf MODIFIES | skipped
          list[a,b] | subList #0 #2; subList #0 #1; add c; ^size -> 2 | nested-sublist
          list[a,b] | subList #0 #2; subList #0 #1; add c; ^isEmpty | skipped
          list[a,b] | subList #0 #2; subList #0 #1; add c; ^get #0 | skipped
          map[a] | compute a THROWS | permitted
          lru[a] access-order | compute a | permitted
          lru[a] access-order | compute a THROWS | permitted, open
          lru[a] access-order | compute b THROWS | permitted
          lru[a] access-order null-values | put b=null; compute b | permitted, open
          """)
  void aStepWithoutMeaningIsSkipped(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }
}
