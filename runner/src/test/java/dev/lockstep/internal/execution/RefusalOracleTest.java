package dev.lockstep.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On which grounds a subject may decline a call. {@link Scene} explains the notation. */
class RefusalOracleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a] | add b => IAE DELIBERATE | insertion, ends
          set[a] | add b => IAE CLASHING_ELEMENT | permitted
          set[a] MUST_TAKE_ALL | add b => IAE INELIGIBLE_ELEMENT | insertion, ends
          set[a] | add b => OWN CLASHING_ELEMENT | permitted
          set[a] | add b => NSEE INELIGIBLE_ELEMENT | insertion, ends
          set[a] | add b => NPE CLASHING_ELEMENT | insertion, ends
          set[a] | add b => NPE INELIGIBLE_ELEMENT | permitted
          set[a] | add b => ISE CLASHING_ELEMENT | permitted
          map[a] | put b => ISE CLASHING_ELEMENT | insertion, ends
          set[a] | contains b => ISE INELIGIBLE_ELEMENT | lookup, ends
          set[a] | contains b => CCE CLASHING_ELEMENT | permitted
          set[a] | contains b => IAE CLASHING_ELEMENT | lookup, ends
          set[a] | contains b => IAE INELIGIBLE_ELEMENT | permitted
          set COPY_CONSTRUCTOR | whole.new(constructor,contents)+ b => IAE CLASHING_ELEMENT | permitted
          """)
  void aRuleOfItsOwnNeedsGroundsAndAFittingException(
      String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set[a] like | add b => IAE CLASHING_ELEMENT | needless-refusal
          set[a] like refuses-elements | add b => IAE CLASHING_ELEMENT | permitted
          map[a] like:ANSWERS_FOR_NULL | get null => NPE | needless-refusal
          map[a] like | get null => NPE | permitted
          map[a] like:ANSWERS_FOR_NULL,null-keys | get null => NPE | permitted
          map[a] like:ANSWERS_FOR_NULL | containsValue a=null => NPE | permitted
          map[a] like:ANSWERS_FOR_NULL | put null => NPE | permitted
          set[a] like:ANSWERS_FOR_NULL | containsAll null => NPE | permitted
          map[a] like:ANSWERS_FOR_FOREIGN_KEYS | get a FOREIGN => CCE | needless-refusal
          map[a] like | get a FOREIGN => CCE | permitted
          map[a] like:ANSWERS_FOR_NULL | merge null=null b => IAE | permitted
          sorted[a,b] like | headMap b; put c => IAE | permitted
          """)
  void aClassToBeLikeTakesAwayWhatItDoesWithout(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set null-keys COPY_CONSTRUCTOR | whole.new(constructor,contents)+ null => NPE | null-keys
          set null-keys COPY_CONSTRUCTOR | whole.new(constructor,contents)+ a => NPE | copy, ends
          map null-values COPY_CONSTRUCTOR | whole.new(constructor,contents)+ a=null => NPE | null-values
          map null-values COPY_CONSTRUCTOR | whole.new(constructor,contents)+ a => NPE | copy, ends
          concurrent[a] TAKES_NULL_KEYS | put null => null | permitted, ends
          concurrent[a] TAKES_NULL_VALUES | put null => null | consistent-refusal, ends
          concurrent[a] TAKES_NULL_VALUES | put b=null => null | permitted, ends
          concurrent[a] null-keys TAKES_NULL_KEYS | put null=null => null | consistent-refusal, ends
          map[a] | containsValue null=1 => NPE | lookup, ends
          list[a] | containsAll null SELF => NPE | self-argument
          map[a] | merge a=null a ? | null-argument: NullPointerException
          map[a] | merge a=null a THROWS ? | skipped
          """)
  void aNullIsBlamedOnTheSideThatHoldsIt(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map[a,b] | replaceAll a=1 a=5 a=6 THROWS_MIDWAY => AE | permitted, open
          map[a,b] | replaceAll c=1 a=5 a=6 THROWS_MIDWAY => AE | skipped
          map[a,b] | replaceAll a=7 a=5 a=6 THROWS_MIDWAY => AE | permitted, open
          map[a,b] | replaceAll a=1 a=null a=6 THROWS_MIDWAY => AE | skipped
          map[a,b] unique-values | replaceAll a=1 a=5 a=6 THROWS_MIDWAY => AE | skipped
          list[a,b] | replaceAll a x y THROWS_MIDWAY => AE | permitted, open
          list[a,b] | replaceAll a null y THROWS_MIDWAY => AE | skipped
          list[a,b] unique-elements | replaceAll a x y THROWS_MIDWAY => AE | skipped
          list[a,b] unique-elements | removeIf a THROWS_MIDWAY => AE | permitted, open
          list[a,b] | replaceAll a null y => NPE | permitted, open
          list[a,b] | add null => NPE | permitted
          deque[a,b] | removeFirstOccurrence null => NPE | permitted
          map[a,b] | putAll a=5 c=null -> NPE; contents ? | consistent-after-failure: [b=2] and, at most, some of [a=1, a=5, c=null]
          map[a,b] | putAll c=null a=1 -> NPE; contents ? | consistent-after-failure: [b=2] and, at most, some of [c=null, a=1]
          map[a,b] evicts-eldest=9 | putAll c=null d -> NPE; contents ? | consistent-after-failure: [] and, at most, some of [c=null, d=9, a=1, b=2]
          list[a] | removeAll b null -> NPE; contents ? | consistent-after-failure: [a] in any order
          list[a] | removeAll b null -> NPE; contents => a | consistent-after-failure, ends
          list[*8191] | addAll b null => NPE | permitted, ends
          list[*8190] | addAll b null => NPE | permitted, open
          list[a] no-iterator | addAll b null => NPE | permitted, ends
          list[a] adapted | addAll b null => NPE | permitted, ends
          """)
  void aFunctionThatThrowsMidwayMayHaveDonePartOfItsWork(
      String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list[a] | containsAll a => changed | argument-unchanged, ends
          list[a] | remove null => NPE | permitted
          list[a] | toString => hang | terminates, ends
          map[a] fail-fast like | map.forEach(visitor) MODIFIES => hang | callbacks-detected, ends
          map[a] fail-fast | map.forEach(visitor) MODIFIES ? | skipped
          map[a] like | map.forEach(visitor) MODIFIES ? | skipped
          map fail-fast like | map.forEach(visitor) MODIFIES ? | skipped
          lru[a] access-order | equals a #0 SELF => true | permitted
          sorted[a] | descendingMap; equals a #0 SELF => true | permitted
          """)
  void aCallThatCannotBeJudgedEndsTheProgram(String subject, String script, String verdict) {
    assertThat(Scene.verdict(subject, script)).isEqualTo(verdict);
  }
}
