package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.NewHandle;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.IteratorRule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How long a view, an entry or an iterator stays defined, and by which order it is judged. {@link
 * Scene} explains the notation.
 */
class ViewOracleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tree[a,b] | collection.iterator() => [b,a] | sorted-order, ends
          lru[a,b] access-order | keySet; collection.iterator() => [b,a] | access-order
          list[a,b] | spliterator; trySplit => [b,a] false | permitted
          list[a,b] | spliterator; trySplit => [b,a] true | position, ends
          lru[a,b] access-order | entrySet; iterator; next; @setValue a=5; !keySet; collection.iterator() ? | traversal: [a, b]
          map[a,b] insertion-order | put b=1; values; iterator; next; next; remove; !get a ? | lookup: 1
          map[a,b] insertion-order | put b=1; values; iterator; next; next; remove -> null; !get a ? | lookup: 1
          map[a,b] | put b=1; values; remove a=1 -> true; !get a ? | lookup: null
          deque[a,b,a] | iterator; next; next; next; remove; !peekLast ? | ends: b
          sorted[a,b,c] | comparator a b ? | sorted-order: -1
          sorted[a,b,c] | headMap c; keySet; add d => IAE | permitted
          sorted[a,b,c] | headMap c; headMap d => made | nested-range
          sorted[a,b,c] | headMap c; headMap b => IAE | range, ends
          """)
  void anOrderIsJudgedByItsOwnLawAndGivenUpOnceItIsBroken(
      String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[a,b] | subList #0 #2; !set c #0; size | permitted
          list[a,b] | subList #0 #2; !remove x; size | skipped
          list[a,b] | subList #0 #2; !add c #-2; size | skipped
          list[a,b] | subList #0 #2; !add c #-2; !remove x; size | skipped
          list[a,b] | subList #0 #2; !add c; !remove x; size | skipped
          list[a,b] | subList #0 #2; !add c; !add d #-2; size | skipped
          list[a,b] fail-fast | iterator; !add c #-2; next => CME | fail-fast-only-on-change
          list[a,b] fail-fast | iterator; !replaceAll a b c THROWS; next | skipped
          snapshot[a,b] snapshot-iterators | subList #0 #2; size | permitted
          snapshot[a,b] snapshot-iterators | subList #0 #2; !set c #0; size | skipped
          """)
  void aSublistLastsUntilAChangeThatMayBeStructural(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map[a] | entrySet; iterator; next; !size; @getValue | permitted
          map[a] reuses-entries | entrySet; iterator; next; @getValue | permitted
          map[a] reuses-entries | entrySet; iterator; next; !size; @getValue | skipped
          map[a] reuses-iterators | entrySet; iterator; next; !size; @getValue | skipped
          map[a] | keySet; !put b; size | permitted
          map[a] adapted | keySet; size | permitted
          map[a] adapted | keySet; !put b; size | skipped
          map[a] adapted | put b; size | permitted
          """)
  void anEntryOrAnAdaptedViewLastsUntilTheNextChange(
      String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          queue[a,b] weakly-consistent | iterator; !offer a; drain ? | weakly-consistent: [b] and, at most, some of [a]
          queue[a,b] weakly-consistent | iterator; !remove c; drain ? | weakly-consistent: [a, b] in any order
          concurrent[a,b] weakly-consistent | keySet; iterator; !put a=5; drain ? | weakly-consistent: [a, b] in any order
          concurrent[a,b] weakly-consistent | values; iterator; !put a=1; drain ? | weakly-consistent: [2] and, at most, some of [1]
          concurrent[a,b] weakly-consistent | keySet; iterator; !putAll *70; !clear; drain ? | weakly-consistent: no exception
          queue[*32] weakly-consistent | iterator; !remove 0; drain => [] | weakly-consistent
          queue[*33] weakly-consistent | iterator; !remove 0; drain => [] | permitted
          queue[0] weakly-consistent | iterator; !queue.offer(turns,turnKey) *63; drain => [] | weakly-consistent
          queue[0] weakly-consistent | iterator; !queue.offer(turns,turnKey) *64; drain => [] | permitted
          """)
  void aWeakIteratorIsFollowedOnlySoFar(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @Test
  void aWeakIteratorIsFollowedThroughThirtyTwoChanges() {
    String start = "iterator; " + "!remove x; ".repeat(32);

    assertThat(Scene.verdict("queue[a] weakly-consistent", start + "drain => []"))
        .isEqualTo("weakly-consistent");
    assertThat(Scene.verdict("queue[a] weakly-consistent", start + "!remove x; drain => []"))
        .isEqualTo("permitted");
  }

  @Test
  void afterAFaultOfOrderTheOrderIsFreeAndTheIteratorSpent() {
    Scene scene = Scene.after("set[a,b] insertion-order", "iterator");
    State next = scene.expectation("next").judge(new Outcome.Returned("b", null)).next();

    assertThat(next.handle(Step.ROOT).isOrdered()).isFalse();
    assertThat(next.handle(1).isRetired()).isTrue();
    assertThat(next.handle(Step.ROOT).isRetired()).isFalse();
  }

  @Test
  void aCopyHasAnOrderOnlyIfItsSourceStillHadOne() {
    for (boolean lost : List.of(false, true)) {
      Handle whole = Scene.after("set[a,b] insertion-order", "").latest();
      if (lost) {
        whole.store().loseOrder();
      }
      NewHandle made = new NewHandle(whole, 1, "clone", Set.class, References.copy(whole));

      assertThat(made.asInstance(Store.Origin.COPY).isOrdered()).isEqualTo(!lost);
    }
  }

  @Test
  void aWriteThroughASublistDoesNotReviveItsStaleParent() {
    Scene scene = Scene.after("list[a,b]", "subList #0 #2; subList #0 #1");
    Handle inner = scene.latest();
    inner.store().countWrite(false, true, false, List.of());
    inner.noteRead();

    scene.expectation("add c").judge(new Outcome.Returned(true, null));

    assertThat(inner.parent().isRetired()).isTrue();
  }

  @Test
  void anIteratorIsUndefinedAfterAChangeThatNoTraitCovers() {
    assertThat(IteratorRule.isUndefined(Scene.after("set[a]", "iterator; !add b").latest()))
        .isTrue();
    assertThat(IteratorRule.isUndefined(Scene.after("set[a]", "iterator").latest())).isFalse();
    assertThat(IteratorRule.isUndefined(Scene.after("map[a]", "keySet; !put b").latest()))
        .isFalse();
  }
}
