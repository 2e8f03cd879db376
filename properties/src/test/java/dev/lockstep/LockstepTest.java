package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.search.Chain;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Report;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.SynchronousQueue;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The API, as a user's test calls it. */
class LockstepTest {
  private static final long STEPS = 10_000;

  private record Point(int x, int y) {}

  /** Takes any entry of a key for the one that it holds. */
  public static final class KeyOnlyMap<K, V> extends HashMap<K, V> {
    @Override
    public boolean remove(Object key, Object value) {
      return keySet().remove(key);
    }
  }

  @Test
  void verifyPassesASoundMapAndCountsTheSecondOpinion() {
    Lockstep<?> check =
        Lockstep.of(LinkedHashMap::new).like(LinkedHashMap.class).budget(STEPS).strict();

    Report report = check.report();

    assertThat(report.findings()).isEmpty();
    assertThat(report.steps()).isGreaterThanOrEqualTo(STEPS);
    assertThat(report.secondOpinion().run()).isGreaterThan(900);
    assertThat(report.traits()).contains(new Report.HeldTrait("insertion-order", true));
  }

  @Test
  void verifyShowsTheFaultAsJava() {
    assertThatThrownBy(Lockstep.of(KeyOnlyMap::new).budget(STEPS)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "has 1 finding",
            "removal-matches-value/remove",
            "new KeyOnlyMap<>();",
            "map.put(\"a\", 1);",
            "map.remove(\"a\", 2);   // expected false, was true");
  }

  @Test
  void testsGivesOneNodeForEachLawAndOnlyTheBrokenOneFails() {
    List<DynamicTest> tests = Lockstep.of(KeyOnlyMap::new).budget(STEPS).tests().toList();

    assertThat(tests).hasSizeBetween(15, Law.values().length);
    assertThat(
            tests.stream()
                .filter(
                    test ->
                        org.assertj.core.api.Assertions.catchThrowable(
                                test.getExecutable()::execute)
                            != null)
                .map(DynamicTest::getDisplayName))
        .containsExactly("removal-matches-value");
  }

  @Test
  void aNoteFailsOnlyAStrictCheck() {
    Lockstep<?> check =
        Lockstep.of(() -> Saboteur.plant(new ArrayDeque<>(), "toString", call -> "?"))
            .budget(STEPS);

    check.verify();
    assertThatThrownBy(check.strict()::verify).hasMessageContaining("to-string/toString");
  }

  @Test
  void usesElementsOfTheUsersOwn() {
    Arbitrary<Point> points =
        Arbitraries.integers().between(0, 99).map(i -> new Point(i / 10, i % 10));

    Report report =
        Lockstep.of(KeyOnlyMap::new).keys(points).values(DayOfWeek.class).budget(STEPS).report();

    assertThat(report.keyTypes()).containsExactly("Point");
    assertThat(report.valueTypes()).containsExactly("DayOfWeek");
    assertThat(report.failures(false))
        .singleElement()
        .asString()
        .contains("Point[x=", "DayOfWeek.");
  }

  @Test
  @Tag("slow")
  void checksWhatIsBuiltFromContents() {
    Report report = Lockstep.fromList(List::copyOf).budget(STEPS).report();

    assertThat(report.failures(false)).isEmpty();
    assertThat(report.traits()).contains(new Report.HeldTrait("unmodifiable", false));
    assertThat(Lockstep.fromMap(Map::copyOf).budget(STEPS).report().kind()).isEqualTo("Map");
    assertThatThrownBy(
            Lockstep.fromList(list -> List.copyOf(new LinkedHashSet<>(list)))
                    .noTrait("unique-elements")
                    .budget(STEPS)
                ::verify)
        .hasMessageContaining("copy/create");
  }

  @Test
  void anActionThatForgetsTheReferenceIsNoticed() {
    Pair<List<Object>> pair =
        new Pair<>(
            Chain.starter(
                    Profiler.profile(Subject.of("list", null, ArrayList::new), Claims.NONE),
                    law -> true)
                .get());

    pair.subject().add("a");
    assertThatThrownBy(pair::check)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("expected 0, was 1");
    assertThatThrownBy(pair::referenceMap).hasMessageContaining("not a Map");
    assertThat(pair.referenceCollection()).isEmpty();
  }

  @Test
  @Tag("slow")
  void aCallThatBlocksForEverIsAFailure() {
    Lockstep<?> check =
        Lockstep.of(
                () ->
                    Saboteur.plant(
                        new ArrayDeque<>(), "peekLast", call -> call.after(LockstepTest::block)))
            .budget(STEPS);

    assertThatThrownBy(check::verify)
        .hasMessageContainingAll("terminates/peekLast", "a call that never ends");
  }

  @Test
  void whatCannotBeCheckedSaysWhy() {
    Map<Object, Object> shared = new HashMap<>();

    assertCannotCheck(Lockstep.of(() -> "text"), "not a java.util.Map or Collection");
    assertCannotCheck(Lockstep.of(() -> shared), "the same instance every time");
    assertCannotCheck(Lockstep.of(SynchronousQueue::new), "no room for even one element");
    assertCannotCheck(Lockstep.of(HashMap::new).trait("fail-slow"), "Unknown trait 'fail-slow'");
    assertCannotCheck(Lockstep.of(HashMap::new).trait("fifo"), "does not apply to a Map");
    assertCannotCheck(
        Lockstep.of(HashMap::new).trait("identity").noTrait("identity"),
        "both declared and denied");
    assertCannotCheck(
        Lockstep.of(HashMap::new).like(TreeMap.class), "it is not a java.util.SortedMap");
    assertCannotCheck(
        Lockstep.of(HashMap::new).keys(Thread.class), "cannot make elements of java.lang.Thread");
  }

  private static void assertCannotCheck(Lockstep<?> check, String cause) {
    assertThatThrownBy(check::report)
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining(cause);
  }

  private static void block() {
    try {
      new java.util.concurrent.CountDownLatch(1).await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
