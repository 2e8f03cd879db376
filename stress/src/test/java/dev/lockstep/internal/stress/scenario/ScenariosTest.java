package dev.lockstep.internal.stress.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ScenariosTest {
  private static List<Scenario> scenarios(Supplier<?> factory, String... traits) {
    Profile profile = Profiles.of(factory, traits);
    return Scenarios.of(profile, GrowthProbe.sizes(profile), 1);
  }

  private static List<String> names(Supplier<?> factory, String... traits) {
    return scenarios(factory, traits).stream().map(Scenario::name).toList();
  }

  @Test
  void findsWhereASubjectResizes() {
    assertThat(GrowthProbe.sizes(Profiles.of(HashMap::new))).containsExactly(12, 48);
    assertThat(GrowthProbe.sizes(Profiles.of(ArrayList::new))).containsExactly(10, 49);
    assertThat(GrowthProbe.sizes(Profiles.of(TreeMap::new))).isEmpty();
  }

  @Test
  void probesAnUnsynchronizedMap() {
    assertThat(names(() -> new LinkedHashMap<>(16, 0.75f, true)))
        .contains(
            "put with put, same key",
            "put with put, same bucket",
            "put with put, across a resize",
            "put with get, across a resize",
            "put with remove, same bucket",
            "entrySet.iterator with put, a structural change",
            "get with get, access order");
  }

  @Test
  void keysOfOneBucketCollide() {
    assertThat(scenarios(ConcurrentHashMap::new))
        .filteredOn(each -> each.situation().equals("same bucket"))
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.named())
                    .allMatch(key -> key.hashCode() == each.keys().get(0).hashCode()));
  }

  @Test
  @SuppressWarnings("JdkObsolete") // Hashtable is the subject.
  void hashtableIsNotIteratedWithoutItsLock() {
    assertThat(scenarios(Hashtable::new))
        .isNotEmpty()
        .noneMatch(each -> each.has(CallRole.TRAVERSES));
    assertThat(scenarios(ConcurrentHashMap::new)).anyMatch(each -> each.has(CallRole.TRAVERSES));
  }

  @Test
  void aSingleConsumerIsAloneInPollingAndPeeking() {
    assertThat(names(ConcurrentLinkedQueue::new, "single-consumer"))
        .contains("offer with offer, empty", "offer with poll then isEmpty, empty")
        .noneMatch(name -> name.matches("poll with .*(poll|peek|remove|iterator).*"));
  }

  @Test
  void aQueueIsRacedAtItsCapacity() {
    assertThat(names(() -> new ArrayBlockingQueue<>(8)))
        .contains("offer with offer, nearly full", "offer with poll, full")
        .doesNotContain("offer then offer with poll then poll, full");
  }

  @Test
  void aCacheIsNeverMadeToEvict() {
    assertThat(scenarios(ConcurrentHashMap::new, "max-size=4"))
        .isNotEmpty()
        .allMatch(
            each ->
                each.keys().size()
                        + each.named().stream().filter(key -> !each.keys().contains(key)).count()
                    <= 4);
  }

  @Test
  void theSeedDecidesTheDrawnScenarios() {
    Profile profile = Profiles.of(ConcurrentHashMap::new);

    assertThat(listings(profile, 1))
        .isEqualTo(listings(profile, 1))
        .isNotEqualTo(listings(profile, 2));
  }

  private static List<List<String>> listings(Profile profile, long seed) {
    return Scenarios.of(profile, List.of(), seed).stream()
        .map(each -> ScenarioListing.of(each, Kind.MAP))
        .toList();
  }
}
