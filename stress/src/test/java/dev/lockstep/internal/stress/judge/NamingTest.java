package dev.lockstep.internal.stress.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.scenario.Contents;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NamingTest {
  private static final Object A = entry("a", 1);
  private static final Object B = entry("b", 2);
  private static final Object C = entry("c", 3);
  private static final Object D = entry("d", 4);

  private static Judge judge(Supplier<?> factory, String name, String... traits) {
    Profile profile = Profiles.of(factory, traits);
    return Scenarios.of(profile, List.of(), 1).stream()
        .filter(each -> each.name().equals(name))
        .map(each -> new Judge(profile, each))
        .findFirst()
        .orElseThrow();
  }

  private static Object entry(String key, int value) {
    return new SimpleImmutableEntry<>(key, value);
  }

  private static List<Object> list(Object... elements) {
    return Arrays.asList(elements);
  }

  private static String name(
      Judge judge, List<Object> results, int size, List<Object> contents, List<Object> lookups) {
    return judge.verdict(new Observation(results, size, contents, lookups)).name();
  }

  @Test
  void twoPuts() {
    Judge judge = judge(HashMap::new, "put with put, empty");
    List<Object> nulls = list(null, null);

    assertThat(name(judge, nulls, 2, list(B, A), list(1, 2))).isEqualTo("no damage");
    assertThat(name(judge, nulls, 1, list(B), list(null, 2))).isEqualTo("lost update");
    assertThat(name(judge, nulls, 1, list(A, B), list(1, 2))).isEqualTo("wrong size");
    assertThat(name(judge, nulls, 2, list(A, B), list(1, null)))
        .isEqualTo("a present key not found");
    assertThat(name(judge, nulls, 2, list(A), list(1, 2))).isEqualTo("iteration skips or repeats");
    assertThat(name(judge, list(2, null), 2, list(A, B), list(1, 2)))
        .isEqualTo("wrong return value");
    assertThat(
            name(
                judge,
                list(Contents.thrown(new ClassCastException()), null),
                1,
                list(B),
                list(null, 2)))
        .isEqualTo("an exception: ClassCastException");
  }

  @Test
  void aLookupMissesDuringTheRace() {
    Judge judge = judge(HashMap::new, "put with get, a few elements");
    List<Object> contents = list(A, B, C, D, entry("e", 5));
    List<Object> lookups = list(5, 4, 1, 2, 3);

    assertThat(name(judge, list(null, 4), 5, contents, lookups)).isEqualTo("no damage");
    assertThat(name(judge, list(null, null), 5, contents, lookups))
        .isEqualTo("a present key not found");
  }

  @Test
  void twoGetsInAccessOrder() {
    Judge judge = judge(() -> new LinkedHashMap<>(16, 0.75f, true), "get with get, access order");
    List<Object> values = list(1, 2, 3, 4);

    assertThat(name(judge, list(1, 2), 4, list(C, D, B, A), values)).isEqualTo("no damage");
    assertThat(name(judge, list(1, 2), 4, list(B, C, D, A), values))
        .isEqualTo("broken iteration order");
    assertThat(judge.describe(new Observation(list(1, 2), 4, list(C, D, A), values)))
        .isEqualTo("1 | 2, then size 4, [\"c\"=3, \"d\"=4, \"a\"=1], but get(\"b\") is 2");
  }

  @Test
  void iterationWithAChange() {
    Judge judge = judge(ArrayList::new, "iterator with add, a structural change", "max-size=3");
    List<Object> after = list("a", "b", "c");
    Object fired = Contents.thrown(new ConcurrentModificationException());

    assertThat(name(judge, list(fired, true), 3, after, list())).isEqualTo("fail-fast fired");
    assertThat(name(judge, list(list("a", "b"), true), 3, after, list()))
        .isEqualTo("race passed unnoticed");
    for (List<Object> wrong : List.of(list("a"), list("a", "b", "b"), list("a", "b", null))) {
      assertThat(name(judge, list(wrong, true), 3, after, list()))
          .isEqualTo("race passed unnoticed, with wrong elements");
    }
  }

  @Test
  void twoPolls() {
    Judge judge = judge(ArrayDeque::new, "poll with poll, a few elements");

    assertThat(name(judge, list("b", "a"), 2, list("c", "d"), list())).isEqualTo("no damage");
    assertThat(name(judge, list("a", "a"), 3, list("b", "c", "d"), list()))
        .isEqualTo("an element handed out twice");
    assertThat(name(judge, list("a", null), 2, list("c", "d"), list())).isEqualTo("lost update");
    assertThat(name(judge, list("a", "c"), 2, list("b", "d"), list()))
        .isEqualTo("elements out of turn");
  }
}
