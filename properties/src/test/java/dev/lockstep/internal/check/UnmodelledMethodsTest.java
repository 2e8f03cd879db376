package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.pairing.UnmodelledProbe;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.own.Unnamed;
import dev.lockstep.report.Finding;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Methods without a meaning are called, their faults are caught, and their preconditions are no
 * faults.
 */
@Tag("slow")
class UnmodelledMethodsTest {
  static final Set<Law> LAWS = EnumSet.of(Law.NO_CRASH, Law.SELF_AGREEMENT, Law.KEEPS_ELEMENTS);

  private static final Map<Planted, List<Finding>> FINDINGS = new HashMap<>();

  /** A class that is told whether it is faulty, with the findings that it then has. */
  record Planted(Class<?> type, long steps, String findings) {
    Subject subject(boolean faulty) {
      return Subject.of(type.getConstructors()[0], faulty);
    }

    List<String> ids() {
      return List.of(findings.split(" "));
    }
  }

  static List<Planted> planted() {
    return List.of(
        new Planted(
            Unnamed.Arguments.class,
            300_000,
            Stream.of(
                    "Element",
                    "Collection",
                    "Sibling",
                    "Comparator",
                    "OwnFunction",
                    "NestedFunction",
                    "Collector",
                    "Watcher",
                    "Choices",
                    "Varargs",
                    "Index",
                    "AnyNumber",
                    "FailedCast",
                    "Nothing")
                .map(kind -> "no-crash/with" + kind)
                .collect(Collectors.joining(" "))),
        new Planted(
            Unnamed.Results.class,
            300_000,
            "self-agreement/halve self-agreement/spoilAndRefuse keeps-elements/shuffle self-agreement/evens no-crash/lateOnes self-agreement/twin self-agreement/tidy"),
        new Planted(Unnamed.Numbers.class, 200_000, "no-crash/atMost"),
        new Planted(Unnamed.Frozen.class, 200_000, "persistence/turned"));
  }

  @ParameterizedTest
  @MethodSource("planted")
  void eachFaultIsCaughtAndReplays(Planted planted) {
    assertThat(Checks.ids(findings(planted))).containsExactlyInAnyOrderElementsOf(planted.ids());
    Finding first = findings(planted).get(0);
    assertThat(FindingReplay.replay(planted.subject(true), Claims.NONE, first)).isPresent();
    assertThat(FindingReplay.replay(planted.subject(false), Claims.NONE, first)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("planted")
  void theSoundClassPassesWithEveryMethodCalled(Planted planted) {
    CheckResult result = check(planted.subject(false), 100_000, 2);
    assertThat(Checks.failures(result.report())).isEmpty();
    assertThat(result.report().laws())
        .containsAll(planted.ids().stream().map(id -> id.split("/", 2)[0]).toList());
    assertThat(result.reach().ownMethods().called())
        .containsAll(result.reach().ownMethods().unknown());
    assertThat(result.reach().methods().leftOut()).isZero();
  }

  @Test
  void everyReproducerFailsOnlyWhileTheFaultIsThere(@TempDir Path folder) throws Exception {
    List<String> sources =
        planted().stream()
            .flatMap(planted -> findings(planted).stream())
            .map(Finding::reproducer)
            .flatMap(source -> Stream.of(source, source.replace("(true)", "(false)")))
            .toList();
    assertThat(Reproducers.misjudged(sources, folder)).isEmpty();
  }

  @Test
  void preconditionsAndSettingsAreNoFaultsAndChanceDecidesNothing() {
    Subject subject = Subject.of("subject", null, Unnamed.Demanding::new);
    CheckResult result = check(subject, 200_000, 2);
    assertThat(Checks.failures(result.report())).isEmpty();
    assertThat(result.reach().ownMethods().called())
        .containsAll(result.reach().ownMethods().unknown());
    assertThat(check(subject, 200_000, 1)).isEqualTo(result);
  }

  @Test
  void aCopyInAnotherOrderIsNoFault() {
    CheckResult result =
        check(Subject.of("subject", null, () -> new Unnamed.Ranked<>(null)), 150_000, 2);
    assertThat(Checks.failures(result.report())).isEmpty();
    assertThat(result.reach().ownMethods().called()).containsExactly("rankedBy(Comparator)");
  }

  @Test
  void aResultThatSharesItsStorageIsNoFault() {
    CheckResult result = check(Subject.of("subject", null, Unnamed.Aliased::new), 60_000, 2);
    assertThat(Checks.failures(result.report())).isEmpty();
    assertThat(result.reach().ownMethods().called()).containsExactly("alias()");
  }

  @Test
  void nothingIsCalledThatClosesWaitsOrReachesOutside() {
    Set<String> forbidden = ConcurrentHashMap.newKeySet();
    AtomicInteger costly = new AtomicInteger();
    CheckResult result =
        Checks.result(
            Subject.of("subject", null, () -> new Unnamed.Dangerous<>(forbidden, costly)),
            Claims.NONE.withOwnMethods(List.of("switchedOff=unchecked"), UnaryOperator.identity()),
            Checks.SHORT);
    assertThat(forbidden).isEmpty();
    // Only an experiment can show a thread, and two that a method waits.
    assertThat(costly).hasValue(3);
    assertThat(result.reach().ownMethods().called()).containsExactly("getLoadFactor()", "isOpen()");
    assertThat(result.reach().methods().onlyCalled()).isEqualTo(2);
    assertThat(result.reach().methods().leftOut()).isEqualTo(17);
  }

  @Test
  void onlyWhatARunHasCalledIsCounted() {
    Subject subject = planted().get(0).subject(false);
    MethodCounts few = check(subject, 150, 1).reach().methods();
    MethodCounts all = check(subject, 40_000, 1).reach().methods();
    assertThat(few.all()).isEqualTo(all.all()).isEqualTo(all.called());
    assertThat(few.called()).isLessThan(all.called());
    assertThat(all.onlyCalled()).isEqualTo(14);
  }

  @Test
  void aSubjectWithNoSuchMethodKeepsItsProfileAndNoOtherGetsThemUnasked() {
    Profile plain = Profiler.profile(Subject.of("subject", null, LinkedHashMap::new), Claims.NONE);
    assertThat(UnmodelledProbe.addTo(plain, Claims.NONE)).isSameAs(plain);
    // Races and action chains take the profile as it is.
    Profile own = Profiler.profile(planted().get(0).subject(true), Claims.NONE);
    assertThat(Repertoire.of(own).unmodelled()).isEmpty();
    assertThat(Repertoire.of(UnmodelledProbe.addTo(own, Claims.NONE)).operations())
        .isEqualTo(Repertoire.of(own).operations());
  }

  private static List<Finding> findings(Planted planted) {
    return FINDINGS.computeIfAbsent(
        planted, each -> Checks.failures(check(each.subject(true), each.steps, 2).report()));
  }

  private static CheckResult check(Subject subject, long steps, int threads) {
    return Checks.result(subject, Claims.NONE, Checks.settings(1, steps, threads));
  }
}
