package dev.lockstep.internal.stress.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.scenario.SafeValues;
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

  private static ScenarioVerifier judge(Supplier<?> factory, String name, String... traits) {
    return Profiles.verifier(Profiles.of(factory, traits), name);
  }

  private static Object entry(String key, int value) {
    return new SimpleImmutableEntry<>(key, value);
  }

  private static List<Object> list(Object... elements) {
    return Arrays.asList(elements);
  }

  private static String name(
      ScenarioVerifier verifier,
      List<Object> results,
      int size,
      List<Object> contents,
      List<Object> lookups) {
    return verifier.verdict(new Observation(results, size, contents, lookups)).name();
  }

  @Test
  void twoPuts() {
    ScenarioVerifier verifier = judge(HashMap::new, "put with put, empty");
    List<Object> nulls = list(null, null);

    assertThat(name(verifier, nulls, 2, list(B, A), list(1, 2))).isEqualTo("no damage");
    assertThat(name(verifier, nulls, 1, list(B), list(null, 2))).isEqualTo("lost update");
    assertThat(name(verifier, nulls, 1, list(A, B), list(1, 2))).isEqualTo("wrong size");
    assertThat(name(verifier, nulls, 2, list(A, B), list(1, null)))
        .isEqualTo("a present key not found");
    assertThat(name(verifier, nulls, 2, list(A), list(1, 2)))
        .isEqualTo("iteration skips or repeats");
    assertThat(name(verifier, list(2, null), 2, list(A, B), list(1, 2)))
        .isEqualTo("wrong return value");
    assertThat(
            name(
                verifier,
                list(SafeValues.thrown(new ClassCastException()), null),
                1,
                list(B),
                list(null, 2)))
        .isEqualTo("an exception: ClassCastException");
  }

  @Test
  void aLookupMissesDuringTheRace() {
    ScenarioVerifier verifier = judge(HashMap::new, "put with get, a few elements");
    List<Object> contents = list(A, B, C, D, entry("e", 5));
    List<Object> lookups = list(5, 4, 1, 2, 3);

    assertThat(name(verifier, list(null, 4), 5, contents, lookups)).isEqualTo("no damage");
    assertThat(name(verifier, list(null, null), 5, contents, lookups))
        .isEqualTo("a present key not found");
  }

  @Test
  void twoGetsInAccessOrder() {
    ScenarioVerifier verifier =
        judge(() -> new LinkedHashMap<>(16, 0.75f, true), "get with get, access order");
    List<Object> values = list(1, 2, 3, 4);

    assertThat(name(verifier, list(1, 2), 4, list(C, D, B, A), values)).isEqualTo("no damage");
    assertThat(name(verifier, list(1, 2), 4, list(B, C, D, A), values))
        .isEqualTo("broken iteration order");
    assertThat(verifier.describe(new Observation(list(1, 2), 4, list(C, D, A), values)))
        .isEqualTo("1 | 2, then size 4, [\"c\"=3, \"d\"=4, \"a\"=1], but get(\"b\") is 2");
  }

  @Test
  void iterationWithAChange() {
    ScenarioVerifier verifier =
        judge(ArrayList::new, "iterator with add, a structural change", "max-size=3");
    List<Object> after = list("a", "b", "c");
    Object fired = SafeValues.thrown(new ConcurrentModificationException());

    assertThat(name(verifier, list(fired, true), 3, after, list())).isEqualTo("fail-fast fired");
    assertThat(name(verifier, list(list("a", "b"), true), 3, after, list()))
        .isEqualTo("race passed unnoticed");
    for (List<Object> wrong : List.of(list("a"), list("a", "b", "b"), list("a", "b", null))) {
      assertThat(name(verifier, list(wrong, true), 3, after, list()))
          .isEqualTo("race passed unnoticed, with wrong elements");
    }
  }

  @Test
  void twoPolls() {
    ScenarioVerifier verifier = judge(ArrayDeque::new, "poll with poll, a few elements");

    assertThat(name(verifier, list("b", "a"), 2, list("c", "d"), list())).isEqualTo("no damage");
    assertThat(name(verifier, list("a", "a"), 3, list("b", "c", "d"), list()))
        .isEqualTo("an element handed out twice");
    assertThat(name(verifier, list("a", null), 2, list("c", "d"), list())).isEqualTo("lost update");
    assertThat(name(verifier, list("a", "c"), 2, list("b", "d"), list()))
        .isEqualTo("elements out of turn");
  }
}
