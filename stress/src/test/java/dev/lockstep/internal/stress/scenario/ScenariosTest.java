package dev.lockstep.internal.stress.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.family.map.MapFamily;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Stack;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenariosTest {
  private static List<Scenario> scenarios(Supplier<?> factory, String... traits) {
    Profile profile = Profiles.of(factory, traits);
    return Profiles.scenarios(profile, GrowthProbe.sizes(profile), 1);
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
  @SuppressWarnings("JdkObsolete") // Stack is a subject.
  void everyOperationThatPromisesSomethingIsRacedAndNoOther() {
    List<Scenario> all =
        Stream.<Supplier<?>>of(
                ConcurrentSkipListMap::new,
                ConcurrentSkipListSet::new,
                () -> new LinkedBlockingDeque<>(2),
                Stack::new)
            .flatMap(factory -> scenarios(factory).stream())
            .toList();
    assertThat(
            all.stream().flatMap(each -> each.calls().stream()).map(RaceCall::operation).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Catalog.ALL.stream()
                .filter(each -> each.result() != Operation.Result.HANDLE)
                .filter(each -> each.concurrency(Projection.KEYS) != Concurrency.NOTHING)
                .toList());
    assertThat(all).extracting(each -> each.threads().size()).containsOnly(2, 3);
    assertThat(all).flatExtracting(Scenario::threads).extracting(List::size).containsOnly(1, 2, 3);
  }

  @Test
  void keysOfOneBucketCollide() {
    assertThat(scenarios(ConcurrentHashMap::new))
        .filteredOn(each -> each.situation().equals("same bucket"))
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.allKeys().stream().map(Object::hashCode).distinct()).hasSize(1));
  }

  @Test
  @SuppressWarnings("JdkObsolete") // Hashtable is the subject.
  void hashtableIsNotIteratedWithoutItsLock() {
    assertThat(names(Hashtable::new))
        .anyMatch(name -> name.contains("keySet.toArray"))
        .noneMatch(name -> name.matches(".*(iterator|stream).*"));
  }

  @Test
  void aSingleProducerOrConsumerIsAlone() {
    assertThat(names(ConcurrentLinkedQueue::new, "single-consumer"))
        .contains("offer with offer, empty", "offer with poll then isEmpty, empty")
        .noneMatch(name -> name.matches("poll with .*(poll|peek|remove|iterator).*"));
    assertThat(names(ConcurrentLinkedQueue::new, "single-producer"))
        .contains("poll with poll, one element")
        .noneMatch(name -> name.matches("offer with .*(offer|add).*"));
  }

  @Test
  void aQueueIsRacedAtItsCapacity() {
    assertThat(names(() -> new ArrayBlockingQueue<>(8)))
        .contains(
            "offer with offer, nearly full",
            "clear with put, full",
            "offer with take, empty",
            "put with put with poll then poll, full");
  }

  @Test
  void aCacheWithARuleOfItsOwnIsNeverMadeToEvict() {
    assertThat(scenarios(ConcurrentHashMap::new, "max-size=3"))
        .anyMatch(each -> each.prefix().size() == 3)
        .noneMatch(
            each ->
                each.prefix().size() == 3
                    && each.name().startsWith("put with put")
                    && each.allKeys().size() > 3);
  }

  @Test
  void theSeedDecidesTheDrawnScenariosAndEachSurvivesAsText() {
    Profile profile = Profiles.of(ConcurrentLinkedDeque::new);
    List<Scenario> scenarios = Profiles.scenarios(profile, List.of(), 1);
    assertThat(scenarios)
        .isEqualTo(Profiles.scenarios(profile, List.of(), 1))
        .isNotEqualTo(Profiles.scenarios(profile, List.of(), 2));
    for (Scenario scenario : scenarios) {
      assertThat(ScenarioText.read(ScenarioText.write(scenario, profile), profile))
          .isEqualTo(new Scenario("", scenario.prefix(), scenario.threads()));
    }
  }

  @Test
  void aStoredRaceOfFormatOneIsRead() {
    Profile profile = Profiles.of(ConcurrentHashMap::new);
    String put = "\t1\t-1 0 map.put(key,value) PLAIN 0 0 String:a Integer:";
    String stored =
        "race 1\n0"
            + put
            + "1\n1"
            + put
            + "2\n2\t1\t1 0 map.keySet()+ PLAIN 0 0\t-1 1 collection.clear() PLAIN 0 0";
    assertThat(new ScenarioListing(ScenarioText.read(stored, profile), MapFamily.INSTANCE).lines())
        .contains("map.put(\"a\", 1);", "map.put(\"a\", 2);  | map.keySet().clear();");
    for (String broken :
        List.of(
            "race 2",
            "race 1",
            stored.replace("\n2\t", "\n7\t"),
            stored.replace("map.keySet()+", "queue.poll()"))) {
      assertThatThrownBy(() -> ScenarioText.read(broken, profile))
          .isInstanceOf(CannotCheckException.class);
    }
  }
}
