package dev.lockstep.internal.stress.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.StripedHashMap;
import dev.lockstep.internal.stress.Profiles;
import dev.lockstep.internal.stress.result.StressReport;
import dev.lockstep.report.Finding;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Selection, judging and blame together, on races that always happen. */
class PlantedRacesTest {
  private static List<String> findings(Supplier<?> factory, String... traits) {
    return ScriptedRace.of(Profiles.of(factory, traits)).report().findings().stream()
        .map(finding -> finding.level() + " " + finding.id())
        .toList();
  }

  @Test
  void checkThenActIsOneFindingInTwoColumns() {
    List<Finding> findings =
        ScriptedRace.of(Profiles.of(Planted.CheckThenAct::new)).report().findings();

    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).toString())
        .startsWith("contract  race-atomicity/putIfAbsent")
        .contains(
            """
                Map<Object, Object> map = new Subject<>();
                // thread 1               | // thread 2
                map.putIfAbsent("a", 1);  | map.putIfAbsent("a", 2);
                // then: size(), entrySet(), get(each key)
                // permitted: null | 1, then size 1, ["a"=1]
                // permitted: 2 | null, then size 1, ["a"=2]
                // seen:      null | null, then size 1, ["a"=2]\
            """)
        .contains("was wrong return value in 1,000 of 1,000 overlapped samples");
    assertThat(findings.get(0).alsoSeenIn()).contains("put", "merge");
  }

  @Test
  void aFunctionMayBeRetriedButNotAppliedToAStaleValue() {
    assertThat(findings(() -> new Planted.OptimisticCompute(true))).isEmpty();
    assertThat(findings(() -> new Planted.OptimisticCompute(false)))
        .containsExactly("contract race-atomicity/computeIfPresent");
  }

  @Test
  void aCountMayLagBehindTheOtherThread() {
    assertThat(findings(Planted.LateCount::new, "thread-safe", "weakly-consistent")).isEmpty();
  }

  @Test
  void aQueueIsEmptyForTheConsumerThatTookItsOnlyElement() {
    assertThat(
            findings(
                Planted.NotEmptyBelowZero::new,
                "thread-safe",
                "single-producer",
                "single-consumer"))
        .containsExactly("promise race-emptiness/isEmpty");
  }

  @Test
  void anImpossibleSizeIsOnlyANote() {
    assertThat(findings(Planted.NegativeSize::new, "thread-safe"))
        .containsExactly("note race-count/size");
  }

  @Test
  void orderAcrossThreadsFailsARunOnlyIfItWasPromised() {
    assertThat(findings(Planted.Overtaking::new, "thread-safe"))
        .containsExactly("note race-queue-order/offer");
    assertThat(findings(Planted.Overtaking::new, "thread-safe", "fifo"))
        .containsExactly("promise race-queue-order/offer");
  }

  @Test
  void aSingleProducerIsNeverGivenASecond() {
    Supplier<?> queue =
        () ->
            new Planted.LateCount() {
              private boolean offering;

              @Override
              public boolean offer(Object element) {
                if (offering) {
                  throw new IllegalStateException();
                }
                offering = true;
                super.offer(element);
                offering = false;
                return true;
              }
            };

    assertThat(findings(queue, "thread-safe")).containsExactly("promise race-atomicity/offer");
    assertThat(findings(queue, "thread-safe", "single-producer")).isEmpty();
  }

  @Test
  void onlyAnIteratorThatNeedsNoLockIsRaced() {
    assertThat(findings(Planted.BlindIterator::new, "thread-safe")).isEmpty();
    assertThat(findings(Planted.BlindIterator::new, "thread-safe", "weakly-consistent"))
        .containsExactly("promise race-traversal/iterator");
  }

  @Test
  void aListLosesAnUpdate() {
    assertThat(findings(Planted.UnlockedCopy::new, "thread-safe"))
        .containsExactly("promise race-atomicity/add");
  }

  static Stream<Supplier<?>> sound() {
    return Stream.of(
        StripedHashMap::new,
        () -> Collections.synchronizedMap(new ChainedHashMap<>()),
        ConcurrentHashMap::newKeySet,
        ConcurrentSkipListSet::new,
        ConcurrentLinkedDeque::new,
        () -> new ArrayBlockingQueue<>(3),
        PriorityBlockingQueue::new,
        () -> Collections.synchronizedList(new CopyOnWriteArrayList<>()));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSoundClassAgreesWithItsReferenceInEveryScenario(Supplier<?> factory) {
    StressReport result = ScriptedRace.of(Profiles.of(factory));

    assertThat(result.judged()).isTrue();
    assertThat(result.report().findings()).isEmpty();
    assertThat(result.report().remarks()).isEmpty();
    assertThat(result.doubts()).isEmpty();
  }
}
