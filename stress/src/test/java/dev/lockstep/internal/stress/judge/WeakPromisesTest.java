package dev.lockstep.internal.stress.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each thing that a weakly consistent call may do, beside the nearest that it must not. */
class WeakPromisesTest {
  private static final Profile MAP = Profiles.of(ConcurrentSkipListMap::new);
  private static final Profile QUEUE = Profiles.of(LinkedBlockingQueue::new);

  /** A call on the subject, or with a second id, on the view that the first makes. */
  private static RaceCall call(Profile profile, String ids, Object... keysAndValues) {
    List<Row> items = new ArrayList<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      items.add(Row.of(keysAndValues[i], keysAndValues[i + 1]));
    }
    String[] chain = ids.split(" ", -1);
    Step last = Step.of(chain.length - 1, Catalog.get(chain[chain.length - 1])).withRows(items);
    Step view = Step.of(1, Step.ROOT, Catalog.get(chain[0]), List.of(), Variant.PLAIN);
    return RaceCall.of(profile, chain.length == 1 ? List.of(last) : List.of(view, last))
        .orElseThrow();
  }

  private static RaceCall put(String key, int value) {
    return call(MAP, "map.put(key,value)", key, value);
  }

  private static RaceCall remove(String key) {
    return call(MAP, "map.remove(anyKey)", key, 0);
  }

  private static RaceCall offer(String element) {
    return call(QUEUE, "queue.offer(element)", element, 0);
  }

  /** The map starts as b=1, d=2, and the queue as b, d. */
  private static ScenarioVerifier race(Profile profile, RaceCall weak, RaceCall... others) {
    List<RaceCall> prefix =
        profile.family().hasValues()
            ? List.of(put("b", 1), put("d", 2))
            : List.of(offer("b"), offer("d"));
    return new RaceJudge(profile)
        .verifier(new Scenario("", prefix, List.of(List.of(weak), List.of(others))))
        .orElseThrow();
  }

  private static List<Object> list(Object... elements) {
    return new ArrayList<>(Arrays.asList(elements));
  }

  private static Object entry(String key, Integer value) {
    return new SimpleImmutableEntry<>(key, value);
  }

  private static Damage damage(ScenarioVerifier verifier, List<Object> results, Object... end) {
    List<Row> contents =
        Stream.of(end)
            .map(
                each ->
                    each instanceof Map.Entry<?, ?> entry
                        ? Row.of(entry.getKey(), entry.getValue())
                        : Row.of(each, each))
            .toList();
    return verifier.verdict(verifier.parts().shownBy(contents, results)).damage();
  }

  @Test
  void aTraversalMayShowAnyMixtureButAllThatStaysInOrder() {
    ScenarioVerifier race =
        race(MAP, call(MAP, "map.keySet()+ collection.iterator()"), put("a", 3), remove("d"));
    Function<List<Object>, Damage> seeing =
        keys -> damage(race, list(keys, null, 2), entry("a", 3), entry("b", 1));
    assertThat(Stream.of(list("b"), list("a", "b", "d"), list("b", "d")).map(seeing))
        .containsOnly(Damage.NONE);
    assertThat(
            Stream.of(list("a", "d"), list("b", "b"), list("b", "c"), list("b", null)).map(seeing))
        .containsOnly(Damage.WRONG_TRAVERSAL);
    ScenarioVerifier ordered =
        race(MAP, call(MAP, "map.keySet()+ collection.iterator()"), put("a", 3));
    assertThat(
            damage(
                ordered, list(list("d", "b"), null), entry("a", 3), entry("b", 1), entry("d", 2)))
        .isEqualTo(Damage.WRONG_TRAVERSAL);
  }

  @Test
  void onlyAnEntryThatIsRemovedMayHaveNoValue() {
    ScenarioVerifier race = race(MAP, call(MAP, "map.entrySet.iterator()"), remove("d"));
    assertThat(damage(race, list(list(entry("b", 1), entry("d", null)), 2), entry("b", 1)))
        .isEqualTo(Damage.NONE);
    assertThat(damage(race, list(list(entry("b", null)), 2), entry("b", 1)))
        .isEqualTo(Damage.WRONG_TRAVERSAL);
    assertThat(damage(race, list(list(entry("b", 2)), 2), entry("b", 1)))
        .isEqualTo(Damage.WRONG_TRAVERSAL);
  }

  @Test
  void aSearchMayFindAKeyFirstAndItsValueLater() {
    ScenarioVerifier race =
        race(MAP, call(MAP, "navigable_map.firstEntry()"), put("a", 3), put("b", 4));
    Function<Object, Damage> finding =
        first -> damage(race, list(first, null, 1), entry("a", 3), entry("b", 4), entry("d", 2));
    assertThat(finding.apply(entry("b", 4))).isEqualTo(Damage.NONE);
    assertThat(Stream.of(entry("d", 2), entry("b", 3), null).map(finding))
        .containsOnly(Damage.IMPOSSIBLE_ANSWER);
  }

  @Test
  void clearMayGoKeyByKeyButLeavesNoneThatWasThereThroughout() {
    ScenarioVerifier race = race(MAP, call(MAP, "map.clear()"), put("b", 3), remove("d"));
    assertThat(damage(race, list(null, null, 2), entry("b", 3))).isEqualTo(Damage.NONE);
    ScenarioVerifier beside = race(MAP, call(MAP, "map.clear()"), put("a", 3));
    assertThat(damage(beside, list(null, null), entry("d", 2))).isEqualTo(Damage.LEFT_BEHIND);
  }

  @Test
  void onlyRemoveIfMustSpareANewValue() {
    Function<String, Damage> removing =
        id ->
            damage(
                race(MAP, call(MAP, "map.entrySet()+ " + id, "b", 1), put("b", 3)),
                list(true, 1),
                entry("d", 2));
    assertThat(removing.apply("collection.removeAll(elements)")).isEqualTo(Damage.NONE);
    assertThat(removing.apply("collection.iterator.remove(filter)")).isEqualTo(Damage.NONE);
    assertThat(removing.apply("collection.removeIf(filter)")).isEqualTo(Damage.STALE_REMOVAL);
  }

  @Test
  void aRemovalMayClaimWhatAnotherThreadTookButNotDenyWhatItTook() {
    RaceCall removal = call(MAP, "map.keySet()+ collection.removeAll(elements)", "b", 1);
    assertThat(damage(race(MAP, removal, remove("b")), list(true, 1), entry("d", 2)))
        .isEqualTo(Damage.NONE);
    assertThat(damage(race(MAP, removal, remove("b")), list(false, null), entry("d", 2)))
        .isEqualTo(Damage.WRONG_BULK_RESULT);
  }

  @Test
  void addAllMayBeSplitButKeepsItsOrder() {
    ScenarioVerifier race =
        race(QUEUE, call(QUEUE, "collection.addAll(elements)", "x", 0, "y", 0), offer("z"));
    assertThat(damage(race, list(true, true), "b", "d", "x", "z", "y")).isEqualTo(Damage.NONE);
    assertThat(damage(race, list(true, true), "b", "d", "y", "z", "x"))
        .isEqualTo(Damage.OUT_OF_TURN);
    assertThat(damage(race, list(true, true), "b", "d", "x", "z")).isEqualTo(Damage.LOST_UPDATE);
  }

  @Test
  void drainToMayStopEarlyButHandsNothingOutTwice() {
    ScenarioVerifier race =
        race(QUEUE, call(QUEUE, "blocking_queue.drainTo()"), call(QUEUE, "queue.poll()"));
    assertThat(damage(race, list(list(), "b"), "d")).isEqualTo(Damage.NONE);
    assertThat(damage(race, list(list("b", "d"), "b"))).isEqualTo(Damage.TAKEN_TWICE);
  }

  @Test
  void aCallWithNoTimeMayGiveUpButThenTakesNothing() {
    ScenarioVerifier race = race(QUEUE, call(QUEUE, "blocking_queue.poll.timed()"), offer("z"));
    assertThat(damage(race, list(null, true), "b", "d", "z")).isEqualTo(Damage.NONE);
    assertThat(damage(race, list(null, true), "d", "z")).isEqualTo(Damage.LOST_UPDATE);
    assertThat(
            damage(
                    race(QUEUE, call(QUEUE, "queue.poll()"), offer("z")),
                    list(null, true),
                    "b",
                    "d",
                    "z")
                .isHarmful())
        .isTrue();
  }

  @Test
  void noScenarioLetsACallWaitForEver() {
    RaceCall take = call(QUEUE, "blocking_queue.take()");
    RaceJudge judge = new RaceJudge(QUEUE);
    assertThat(
            judge.verifier(
                new Scenario("", List.of(), List.of(List.of(take), List.of(offer("a"))))))
        .isPresent();
    assertThat(
            judge.verifier(
                new Scenario(
                    "",
                    List.of(),
                    List.of(List.of(take), List.of(offer("a"), call(QUEUE, "queue.poll()"))))))
        .isEmpty();
  }
}
