package dev.lockstep.internal.stress.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.StripedHashMap;
import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.result.EngineResult;
import dev.lockstep.internal.stress.result.RaceFailure;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.internal.stress.sample.ScriptedRace;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.Finding;
import fixture.RacyLists;
import fixture.RacyMaps;
import fixture.RacyQueues;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generation, judging and blame together, on races that always happen. */
class PlantedRacesTest {
  private static StressReport report(Supplier<?> factory, int scenarios, String... traits) {
    Profile profile = Profiles.of(factory, traits);
    return new RaceFindings(profile, List.of())
        .report(List.of(ScriptedRace.of(profile, scenarios)), 1);
  }

  private static List<String> findings(Supplier<?> factory, String... traits) {
    return report(factory, 400, traits).report().findings().stream()
        .map(finding -> finding.level() + " " + finding.id())
        .toList();
  }

  @Test
  void checkThenActIsOneFindingInTwoColumns() {
    List<Finding> findings = report(RacyMaps.CheckThenAct::new, 300).report().findings();
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).toString())
        .startsWith("contract  race-atomicity/putIfAbsent")
        .contains(
            """
                Map<Object, Object> map = new Subject<>();
                map.put("a", 1);
                map.put("b", 2);
                // thread 1               | // thread 2
                map.putIfAbsent("c", 3);  | map.putIfAbsent("c", 4);
                // then: size(), entrySet(), get(each key)
                // permitted: null | 3, then size 3, ["a"=1, "b"=2, "c"=3]
                // permitted: 4 | null, then size 3, ["a"=1, "b"=2, "c"=4]
                // seen:      null | null, then size 3, ["a"=1, "b"=2, "c"=4]\
            """)
        .contains("was wrong return value in 1,000 of 1,000 overlapped samples");
    assertThat(findings.get(0).reproducer())
        .contains("race(\"[null, null, 3, [a=1, b=2, c=4], [4, 1, 2]]\"");
  }

  @Test
  void twoRacesAreTwoFindings() {
    assertThat(findings(RacyMaps.TwoRaces::new))
        .containsExactlyInAnyOrder(
            "contract race-atomicity/putIfAbsent", "contract race-atomicity/remove");
  }

  @Test
  void aFunctionMayBeRetriedButNotAppliedToAStaleValue() {
    assertThat(findings(() -> new RacyMaps.OptimisticCompute(true))).isEmpty();
    assertThat(findings(() -> new RacyMaps.OptimisticCompute(false)))
        .containsExactly("contract race-atomicity/computeIfPresent");
  }

  @Test
  void aConditionalRemovalMustNotTakeANewValue() {
    assertThat(findings(RacyMaps.StaleRemoval::new))
        .containsExactly("contract race-conditional-removal/entrySet.removeIf");
  }

  @Test
  void aViewMustNotInventAnElement() {
    assertThat(findings(RacyMaps.LookingUpForEach::new))
        .containsExactly("note race-traversal/values.forEach");
    assertThat(findings(RacyMaps.LookingUpForEach::new, "weakly-consistent"))
        .containsExactly("promise race-traversal/values.forEach");
  }

  @Test
  void clearMustNotCrashAReader() {
    assertThat(findings(RacyMaps.DroppedIndex::new))
        .containsExactly("contract race-search/containsValue");
  }

  @Test
  void aBulkWriteMustNeitherMissNorHarm() {
    StressReport timid = report(RacyMaps.TimidClear::new, 100);
    assertThat(timid.report().findings())
        .extracting(Finding::id)
        .containsExactly("race-bulk/clear");
    assertThat(timid.otherIds().get("race-bulk/clear")).contains("race-atomicity/clear");
    assertThat(findings(RacyLists.KeepsWhatItSaw::new, "thread-safe"))
        .containsExactly("promise race-bulk/removeAll");
  }

  @Test
  void aSoundBulkWriteIsNotBlamedForRacingAFaultyOne() {
    Profile profile = Profiles.of(RacyLists.KeepsWhatItSaw::new, "thread-safe");
    List<RaceFailure> failures = ScriptedRace.of(profile, 900).failures();
    assertThat(failures).anyMatch(each -> each.scenario().matches("(?s).*addAll.*removeAll.*"));
    assertThat(new RaceFindings(profile, List.of()).of(failures))
        .extracting(Finding::id)
        .containsExactly("race-bulk/removeAll");
  }

  @Test
  void navigationMustFindAndTakeWhatIsThere() {
    assertThat(findings(RacyMaps.PeekThenRemove::new))
        .containsExactly("contract race-atomicity/pollFirstEntry");
    assertThat(findings(RacyMaps.KeyThenValue::new))
        .containsExactly("contract race-search/higherEntry");
  }

  @Test
  void aListIsRacedAtItsLastIndex() {
    assertThat(findings(RacyLists.LastByMistake::new, "thread-safe"))
        .containsExactly("promise race-atomicity/remove");
  }

  @Test
  void aTimedCallMayGiveUpButNotThrow() {
    assertThat(findings(RacyQueues.TimedLook::new))
        .containsExactly("contract race-atomicity/poll.timed");
  }

  @Test
  void aQueueIsRacedAtItsBound() {
    assertThat(findings(RacyQueues.Overfilled::new, "thread-safe"))
        .singleElement()
        .asString()
        .matches("promise race-atomicity/(add|offer)");
  }

  @Test
  void aCacheFailsAtItsBoundOnlyIfThatWasDeclared() {
    assertThat(findings(RacyMaps.EvictsFirst::new, "thread-safe")).contains("note race-bound/put");
    assertThat(findings(RacyMaps.EvictsFirst::new, "thread-safe", "evicts-eldest=3"))
        .contains("promise race-bound/put");
  }

  @Test
  void aCountMayLagBehindTheOtherThread() {
    assertThat(findings(RacyQueues.LateCount::new, "thread-safe", "weakly-consistent")).isEmpty();
  }

  @Test
  void aQueueIsEmptyForTheConsumerThatTookItsOnlyElement() {
    assertThat(
            findings(
                RacyQueues.NotEmptyBelowZero::new,
                "thread-safe",
                "single-producer",
                "single-consumer"))
        .containsExactly("promise race-emptiness/isEmpty");
  }

  @Test
  void anImpossibleSizeIsOnlyANote() {
    assertThat(findings(RacyQueues.NegativeSize::new, "thread-safe"))
        .containsExactly("note race-count/size");
  }

  @Test
  void orderAcrossThreadsFailsARunOnlyIfItWasPromised() {
    assertThat(findings(RacyQueues.Overtaking::new, "thread-safe"))
        .singleElement()
        .asString()
        .startsWith("note race-queue-order/");
    assertThat(findings(RacyQueues.Overtaking::new, "thread-safe", "fifo"))
        .singleElement()
        .asString()
        .startsWith("promise race-queue-order/");
  }

  @Test
  void onlyAStreamThatNeedsNoLockIsRaced() {
    assertThat(findings(RacyQueues.BlindStream::new, "thread-safe")).isEmpty();
    assertThat(findings(RacyQueues.BlindStream::new, "thread-safe", "weakly-consistent"))
        .containsExactly("promise race-traversal/stream");
  }

  static Stream<Supplier<?>> sound() {
    return Stream.of(
        StripedHashMap::new,
        () -> Collections.synchronizedMap(new ChainedHashMap<>()),
        ConcurrentSkipListSet::new,
        ConcurrentLinkedDeque::new,
        () -> new ArrayBlockingQueue<>(3),
        PriorityBlockingQueue::new,
        () -> Collections.synchronizedList(new CopyOnWriteArrayList<>()));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSoundClassAgreesWithTheOracleInEveryScenario(Supplier<?> factory) {
    StressReport result = report(factory, 200);
    assertThat(result.report().laws()).contains("race-atomicity", "race-bulk");
    assertThat(result.report().findings()).isEmpty();
    assertThat(result.report().remarks()).isEmpty();
    assertThat(result.doubts()).isEmpty();
  }

  @Test
  void aRunIsInconclusiveOnlyIfNeitherEngineGaveEvidence() {
    Profile profile = Profiles.of(ConcurrentLinkedQueue::new);
    RaceFindings findings = new RaceFindings(profile, List.of());
    EngineResult blind = EngineResult.none("It is blind.");
    StressReport one = findings.report(List.of(blind, ScriptedRace.of(profile, 0)), 1);
    assertThat(one.doubts()).isEmpty();
    assertThat(one.report().remarks()).contains("It is blind.");
    assertThat(findings.report(List.of(blind, EngineResult.none("One core.")), 1).doubts())
        .containsExactly("It is blind.", "One core.");
  }
}
