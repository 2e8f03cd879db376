package dev.lockstep.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each meaning by example, and the calls that it leaves undefined. {@link MeaningScript} explains
 * the notation.
 */
class MeaningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list a b | size | 2
          list | is-empty | true
          list a | is-empty | false
          list | not-empty | false
          list a | not-empty | true
          set a | contains KEY:a | true
          set a | contains KEY:b | false
          set a b | contains-all KEYS:a,b | true
          set a b | contains-all KEYS:a,c | false
          set a b | contains-any KEYS:a,c | true
          set a b | contains-any KEYS:c | false
          list a b a | remove KEY:a | a [b, a]
          list a b a | remove-all KEYS:a | null [b]
          list a b a | retain-all KEYS:a | null [a, a]
          list a b a | retain-all SIBLING:b | null [b]
          list a | clear | null []
          list a | upkeep | null
          map a=1 b=2 | traverse | [a=1, b=2]
          map a=1 b=2 | contents | [a=1, b=2]
          list a | contents | undefined
          set a b | equals SIBLING:b,a | true
          list a b | equals SIBLING:b,a | false
          bag a | equals SIBLING:a | undefined
          identities a | equals SIBLING:a | undefined
          list NaN | equals SIBLING:NaN | undefined
          map a=NaN | equals SIBLING:a=NaN | undefined
          list 1.5 | equals SIBLING:1.5 | true
          set a | hash-code SIBLING:a | true
          set a | hash-code SIBLING:b | undefined
          bag a | hash-code SIBLING:a | undefined
          list b a c | min | a
          sorted b a c | max | c
          list | min | undefined
          list | max | undefined
          descending a | min | undefined
          list a 1 | max | undefined
          list NaN | min | undefined
          list -0.0 | min | undefined
          list -0.0f | min | undefined
          """)
  void ofEveryKind(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set a | add KEY:b | null [a, b]
          set a | add KEY:a | a
          list a | add-two KEY:b SECOND_KEY:c | null [a, b, c]
          list a | add-all KEYS:a,b | null [a, a, b]
          list a b a | remove-every KEY:a | null [b]
          list a b a | remove-each KEYS:a,b | null [a]
          queue | poll | undefined
          queue | peek | undefined
          set a b | toggle KEY:a | null [b]
          set a b | toggle-all KEYS:a,c,c | null [b, c]
          set 1 | add-range FROM:0 TO:1 | null [1, 0]
          set 1 2 3 | remove-range FROM:1 TO:1 | null [3]
          set 1 | toggle-range FROM:1 TO:1 | null [2]
          set 1 | add-range FROM:-1 TO:1 | undefined
          set 1 | add-range FROM:1073741823 TO:1 | undefined
          set a | add-range FROM:a TO:1 | undefined
          """)
  void ofCollections(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map a=1 | get KEY:a | a=1
          map a=1 | get KEY:b | null
          map a=null | get KEY:a | a
          map a=1 | get KEY:b DEFAULT:5 | null
          map a=null | get KEY:a DEFAULT:5 | undefined
          map a=1 | get-present KEY:a | a=1
          map a=1 | get-present KEY:b | undefined
          map a=null | get-present KEY:a | undefined
          map a=1 | contains-value VALUE:1 | true
          map a=1 | contains-value VALUE:2 | false
          map a=1 | remove-mapping KEY:a VALUE:1 | a=1 {}
          map a=1 | remove-mapping KEY:a VALUE:2 | null
          map a=1 b=2 | remove-values VALUE_FILTER:c=2 | null {a=1}
          map a=1 b=2 | set-values FILTER:b=7,c | null {a=1, b=7}
          map a=1 | put KEY:a VALUE:2 | a=1 {a=2}
          map a=1 | put KEY:a FUNCTION:3 | a=1 {a=3}
          map a=1 | put KEY:a FUNCTION:0 | undefined
          map a=1 | put KEY:a FUNCTION:null | undefined
          map a=1 | put-if-absent KEY:a VALUE:2 | a=1
          map a=1 | put-if-absent KEY:b VALUE:2 | null {a=1, b=2}
          map a=1 | put-if-absent KEY:b VALUE:null | undefined
          map a=null | put-if-absent KEY:a VALUE:2 | undefined
          map a=1 | replace KEY:a VALUE:2 | a=1 {a=2}
          map a=1 | replace KEY:b VALUE:2 | null
          map a=1 | merge KEY:a VALUE:2 FUNCTION:3 | a=1 {a=3}
          map | merge KEY:a VALUE:2 FUNCTION:3 | null {a=2}
          map | merge KEY:a VALUE:null FUNCTION:3 | undefined
          map a=null | merge KEY:a VALUE:2 FUNCTION:3 | undefined
          map a=1 | replace-if KEY:a VALUE:1 SECOND_VALUE:2 | a=1 {a=2}
          map a=1 | replace-if KEY:a VALUE:3 SECOND_VALUE:2 | null
          map a=1 | put-all MAPPINGS:a=2,b=3 | null {a=2, b=3}
          map a=1 | put-all-absent MAPPINGS:a=2,b=3 | null {a=1, b=3}
          """)
  void ofMaps(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map a=1 | add-to KEY:a VALUE:2 | a=1 {a=3}
          map | add-to KEY:a VALUE:2 | null {a=2}
          map a=1.5 | add-to KEY:a VALUE:2.0 | a=1.5 {a=3.5}
          map a=1.5f | add-to KEY:a VALUE:2.0f | a=1.5 {a=3.5}
          map a=1 | add-to KEY:a VALUE:-1 | undefined
          map a=1.5 | add-to KEY:a VALUE:Infinity | undefined
          map a=b | add-to KEY:a VALUE:1 | undefined
          map a=1 | add-to KEY:a VALUE:b | undefined
          map a=1 | add-to-present KEY:a VALUE:2 | a=1 {a=3}
          map | add-to-present KEY:a VALUE:2 | null
          map a=1 | add-or-put KEY:a VALUE:2 SECOND_VALUE:5 | a=1 {a=3}
          map | add-or-put KEY:a VALUE:2 SECOND_VALUE:5 | null {a=5}
          map a=1 | put-or-add KEY:a VALUE:2 SECOND_VALUE:5 | a=1 {a=6}
          map | put-or-add KEY:a VALUE:2 SECOND_VALUE:5 | null {a=2}
          map | add-to-default KEY:a DEFAULT:5 VALUE:2 | null {a=7}
          map a=1 | increment KEY:a | a=1 {a=2}
          map | increment KEY:a | null {a=1}
          map a=1 | increment-present KEY:a | a=1 {a=2}
          map | increment-present KEY:a | null
          map a=3 | decrement KEY:a | a=3 {a=2}
          map | decrement KEY:a | null {a=-1}
          """)
  void ofSums(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list a b | at INDEX:1 | b
          map a=1 b=2 | at INDEX:0 | a=1
          list a b | at INDEX:below | undefined
          list a b | at INDEX:beyond | undefined
          hashed a | at INDEX:0 | undefined
          list a b a | index-of KEY:b | 1
          set a b | index-of KEY:c | -1
          list a b | first | a
          list a b | last | b
          list | first | undefined
          list | last | undefined
          set a b | after KEY:a | b
          set a b | after KEY:b | null
          set a b | after KEY:c | undefined
          set a b | before KEY:b | a
          set a b | before KEY:a | null
          set a b | before KEY:c | undefined
          list a b c | traverse-from POSITION:1 | [b, c]
          list a b | traverse-from POSITION:2 | []
          list a b | traverse-from POSITION:beyond | undefined
          list a b | traverse-backwards | [b, a]
          list a b | next-index POSITION:2 | 2
          list a b | previous-index POSITION:2 | 1
          map a=1 b=2 | remove-at INDEX:1 | b=2 {a=1}
          list a b | remove-first | a [b]
          list a b | remove-last | b [a]
          list | remove-first | undefined
          list | remove-last | undefined
          list a b c | take POSITION:1 | null [a]
          list a b c | drop POSITION:1 | null [b, c]
          list a b c | take-last POSITION:1 | null [c]
          list a b c | drop-last POSITION:1 | null [a, b]
          list a b c | slice POSITION:1 SECOND_POSITION:2 | null [b]
          list a b c | slice POSITION:1 SECOND_POSITION:1 | null []
          list a b c | slice POSITION:2 SECOND_POSITION:1 | undefined
          list a b c | slice POSITION:1 SECOND_POSITION:beyond | undefined
          map a=1 b=2 | set-value-at INDEX:1 VALUE:5 | b=2 {a=1, b=5}
          map a=1 b=2 | move-to-first KEY:b | b=2 {b=2, a=1}
          map a=1 b=2 | move-to-last KEY:a | a=1 {b=2, a=1}
          set a | move-to-last KEY:b | null
          sorted a b | move-to-first KEY:b | undefined
          map a=1 | put-first KEY:b VALUE:2 | null {b=2, a=1}
          map a=1 | put-first KEY:b | undefined
          set a b | put-last KEY:a | a [b, a]
          set a b c | put-before POSITION:2 KEY:a | a [b, a, c]
          set a b c | put-before POSITION:1 KEY:b | b
          set a b c | put-before POSITION:1 KEY:c | c [a, c, b]
          set a b c | put-before POSITION:1 KEY:d | null [a, d, b, c]
          set a b c | put-at POSITION:2 KEY:a | a [b, c, a]
          set a b | put-at POSITION:2 KEY:a | undefined
          set a b | put-at POSITION:2 KEY:c | null [a, b, c]
          set a b | put-new-at POSITION:0 KEY:b | b
          set a b | put-new-at POSITION:1 KEY:c | null [a, c, b]
          """)
  void ofPositions(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list a b a | index-from KEY:a INDEX:1 | 2
          list a b a | index-from KEY:b INDEX:1 | 1
          list a b a | index-from KEY:b INDEX:2 | -1
          list a b a | last-index-of KEY:a | 2
          list a | prepend KEY:b | null [b, a]
          list a b | insert POSITION:1 KEY:c | null [a, c, b]
          list a | prepend-all KEYS:b,c | null [b, c, a]
          list a b | insert-all POSITION:1 KEYS:c,d | null [a, c, d, b]
          list a b a | remove-last-of KEY:a | a [a, b]
          list a | remove-last-of KEY:b | null
          list a b c | swap-remove-at INDEX:0 | a [c, b]
          list a b c | swap-remove KEY:a | a [c, b]
          list a | swap-remove KEY:b | null
          list a b c | remove-between POSITION:0 SECOND_POSITION:2 | null [c]
          list a b c | remove-between POSITION:1 SECOND_POSITION:1 | undefined
          list a b c | remove-through POSITION:1 SECOND_POSITION:1 | null [a, c]
          list a b c | remove-through POSITION:1 SECOND_POSITION:0 | undefined
          list a b c | remove-through POSITION:1 SECOND_POSITION:3 | undefined
          list a b c | remove-run POSITION:1 SECOND_POSITION:2 | null [a]
          list a b c | remove-run POSITION:1 SECOND_POSITION:0 | undefined
          list a b c | remove-run POSITION:2 SECOND_POSITION:2 | undefined
          list a b a | distinct | null [a, b]
          list a b | set INDEX:1 KEY:c | b [a, c]
          list a b a | replace-first KEY:a SECOND_KEY:c | null [c, b, a]
          list a | replace-first KEY:b SECOND_KEY:c | null
          list a b a | replace-every KEY:a SECOND_KEY:c | null [c, b, c]
          list a b c | swap INDEX:0 SECOND_POSITION:2 | null [c, b, a]
          list a b c | swap INDEX:0 SECOND_POSITION:3 | undefined
          list a b c | reverse | null [c, b, a]
          list a b c | reverse POSITION:0 SECOND_POSITION:2 | null [b, a, c]
          list a b c | reverse POSITION:1 SECOND_POSITION:1 | undefined
          list c b a | sort POSITION:1 SECOND_POSITION:3 | null [c, a, b]
          list a b | fill KEY:c | null [c, c]
          """)
  void ofLists(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map a=1 | put KEY KEY:a VALUE:2 | a {a=2}
          map a=1 | put VALUE KEY:a VALUE:2 | 1 {a=2}
          map a=1 | put ENTRY KEY:a VALUE:2 | a=1 {a=2}
          map a=1 | put NEW_VALUE KEY:a VALUE:2 | 2 {a=2}
          map a=1 | put FOUND KEY:a VALUE:2 | true {a=2}
          map a=1 | put NOT_FOUND KEY:a VALUE:2 | false {a=2}
          map a=1 | put RESIZED KEY:a VALUE:2 | false {a=2}
          map | put RESIZED KEY:a VALUE:2 | true {a=2}
          map | get VALUE KEY:a | absent
          map a=1 b=2 | traverse VALUE | [1, 2]
          list a b a | remove-all COUNT KEYS:a | 2 [b]
          list b a a | remove INDEX KEY:a | 1 [b, a]
          list b a a | remove-last-of LAST_INDEX KEY:a | 2 [b, a]
          """)
  void inEachFormOfResult(String subject, String call, String outcome) {
    assertThat(MeaningScript.outcome(subject, call)).isEqualTo(outcome);
  }
}
