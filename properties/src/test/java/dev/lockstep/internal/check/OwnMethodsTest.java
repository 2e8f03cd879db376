package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.own.IntLists;
import dev.lockstep.planted.own.IntMaps;
import dev.lockstep.planted.own.OtherKinds;
import dev.lockstep.planted.own.Versions;
import dev.lockstep.planted.own.Versions.Slip;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each way in which libraries differ has a sound class that passes, and a faulty one that is
 * caught.
 */
@Tag("slow")
class OwnMethodsTest {
  /** The laws that only a library's own methods, or declared operations, can break. */
  static final Set<Law> LAWS =
      EnumSet.of(
          Law.INDEXED_ORDER, Law.UPKEEP, Law.PERSISTENCE, Law.DECLARED_OPERATION, Law.INVARIANT);

  private static final Settings BRIEF = Checks.settings(1, 12_000, 2);
  private static final Map<Trap, Finding> FINDINGS = new HashMap<>();

  /** A class that is made with these arguments and one more, which says whether it is faulty. */
  record Trap(
      Class<?> type,
      List<Object> arguments,
      Object fault,
      String call,
      String meaning,
      String finding) {
    Subject subject(boolean faulty) {
      Object last = faulty ? fault : fault instanceof Slip ? Slip.NOTHING : (Object) false;
      return Subject.of(
          type.getConstructors()[0], Stream.concat(arguments.stream(), Stream.of(last)).toArray());
    }

    @Override
    public String toString() {
      return type.getSimpleName() + arguments + " " + finding;
    }
  }

  private static Trap trap(
      Class<?> type, String call, String meaning, String finding, Object... arguments) {
    return new Trap(type, List.of(arguments), true, call, meaning, finding);
  }

  private static Trap sequence(
      boolean prepends, Slip slip, String call, String meaning, String finding) {
    return new Trap(Versions.Sequence.class, List.of(prepends), slip, call, meaning, finding);
  }

  static List<Trap> traps() {
    return List.of(
        trap(IntLists.AddsBoth.class, "add(int,int)", "add-two", "insertion/add"),
        trap(IntLists.Inserts.class, "add(int,int)", "insert", "insertion/add"),
        trap(
            IntLists.RemovesByValue.class,
            "removeInt(int)",
            "remove, giving found",
            "removal/remove"),
        trap(
            IntLists.RemovesByIndex.class,
            "removeInt(int)",
            "remove-at, giving key",
            "removal/removeInt"),
        trap(
            IntLists.RemovesEveryCopy.class,
            "removeAll(int)",
            "remove-every, giving count",
            "removal/removeAll"),
        trap(
            IntLists.RemovesFirstCopy.class,
            "removeFirst(int)",
            "remove, giving index",
            "removal/removeFirst"),
        trap(IntLists.ReturnsItself.class, "without(int)", "remove", "removal/without"),
        trap(IntLists.MayReturnAnother.class, "with(int)", "add", "insertion/with"),
        trap(IntLists.Hashes.class, "hashCode()", "hash-code", "hash-code/hashCode"),
        trap(IntLists.CrashesIfAbsent.class, "contains(int)", "contains", "lookup/contains"),
        trap(IntLists.Trims.class, "trimToSize()", "upkeep", "upkeep/trimToSize"),
        trap(
            IntLists.Cursors.class,
            "values().next()",
            "traverse, giving key",
            "traversal/values.next"),
        trap(
            IntMaps.RemovesWithDefault.class,
            "remove(int,int)",
            "remove, giving value",
            "removal/remove"),
        trap(
            IntMaps.RemovesIfEqual.class,
            "remove(int,int)",
            "remove-mapping, giving found",
            "removal/remove"),
        trap(
            IntMaps.AddsAndGivesOld.class,
            "addTo(int,int)",
            "add-to, giving value or 0",
            "insertion/addTo"),
        trap(
            IntMaps.AddsAndGivesNew.class,
            "addTo(int,int)",
            "add-to, giving new value",
            "insertion/addTo"),
        trap(
            IntMaps.AddsWhileGrowing.class,
            "addTo(int,int)",
            "add-to, giving new value",
            "insertion/addTo"),
        trap(
            IntMaps.SaysIfItPut.class,
            "putIfAbsent(int,int)",
            "put-if-absent, giving not found",
            "insertion/putIfAbsent"),
        trap(IntMaps.MinusOneIfAbsent.class, "get(int)", "get, giving value or -1", "lookup/get"),
        trap(IntMaps.NaNIfAbsent.class, "get(int)", "get, giving value or NaN", "lookup/get"),
        trap(
            IntMaps.DefaultsEverywhere.class,
            "put(int,int,int)",
            "put, giving value",
            "insertion/getAndIncrement"),
        trap(IntMaps.ContainsValues.class, "contains(int)", "contains-value", "lookup/contains"),
        trap(OtherKinds.Bitmap.class, "add(long,long)", "add-range", "insertion/add"),
        trap(
            OtherKinds.Bag.class,
            "remove(Object)",
            "remove, giving found",
            "removal/remove",
            false),
        trap(
            OtherKinds.Bag.class,
            "remove(Object)",
            "remove-every, giving resized",
            "removal/remove",
            true),
        trap(OtherKinds.Bimap.class, "put(int,int)", "put", "unique-values/put", false),
        trap(OtherKinds.Bimap.class, "put(int,int)", "put", "unique-values/put", true),
        trap(OtherKinds.Heap.class, "dequeue()", "poll", "queue-head/dequeue"),
        trap(OtherKinds.ListsByKey.class, "add(String,Integer)", null, "removal/remove"),
        trap(OtherKinds.Ranked.class, "indexOf(Object)", "index-of", "indexed-order/moveToLast"),
        sequence(false, Slip.PLUS, "plus(Object)", "add", "insertion/plus"),
        sequence(true, Slip.MINUS, "plus(Object)", "prepend", "removal/minus"),
        sequence(false, Slip.UPDATE_IN_PLACE, "minus(int)", "remove-at", "persistence/update"),
        sequence(false, Slip.JOIN, "join(Sequence)", "add-all", "insertion/join"),
        sequence(false, Slip.BUILDER_SHARES, "builder().build()", "build", "persistence/add"),
        trap(
            Versions.Dictionary.class,
            "asTransient().assoc(Object,Object)",
            "put",
            "insertion/assoc"),
        trap(Versions.Chain.class, "plus(Object)", "add", "lookup/indexOf"));
  }

  @ParameterizedTest
  @MethodSource("traps")
  void theSoundClassIsPairedAndPasses(Trap trap) {
    CheckResult result = check(trap.subject(false));
    assertThat(result.reach().ownMethods().paired().get(trap.call)).isEqualTo(trap.meaning);
    assertThat(Checks.failures(result.report())).isEmpty();
    assertThat(result.doubt()).isNull();
    assertThat(result.reach().largestSize()).isGreaterThan(13);
    assertThat(result.report().laws()).contains(trap.finding.split("/", 2)[0]);
    assertThat(Checks.ids(result.report().findings())).doesNotContain(trap.finding);
  }

  @ParameterizedTest
  @MethodSource("traps")
  void theFaultyClassIsCaughtAndItsProgramReplays(Trap trap) {
    assertThat(FindingReplay.replay(trap.subject(true), Claims.NONE, finding(trap))).isPresent();
    assertThat(FindingReplay.replay(trap.subject(false), Claims.NONE, finding(trap))).isEmpty();
  }

  @Test
  void everyReproducerFailsOnlyWhileTheFaultIsThere(@TempDir Path folder) throws Exception {
    List<String> sources = new ArrayList<>();
    for (Trap trap : traps()) {
      String source = finding(trap).reproducer();
      sources.add(source);
      sources.add(
          source
              .replaceAll("(new [\\w.]+\\((\\w+, )?)true\\)", "$1false)")
              .replaceAll("Slip\\.\\w+", "Slip.NOTHING"));
    }
    assertThat(Reproducers.misjudged(sources, folder)).isEmpty();
  }

  @Test
  void aMeaningThatFitsOnlyByChanceIsNotTaken() {
    CheckResult list = check(Subject.of("subject", null, IntLists.Misleads::new));
    assertThat(list.reach().ownMethods().paired())
        .containsEntry("removeFirst(int)", "remove, result unchecked");
    assertThat(list.reach().ownMethods().unclear()).containsExactly("containsAll(Iterable)");
    assertThat(list.report().findings()).isEmpty();
    CheckResult map = check(Subject.of("subject", null, OtherKinds.Flags::new));
    assertThat(map.reach().ownMethods().paired())
        .containsEntry("getIfAbsentPut(int,boolean)", "put-if-absent, giving new value");
    assertThat(map.report().findings()).isEmpty();
  }

  @Test
  void aMethodOfUnclearMeaningIsListedAndNotGuessed() {
    CheckResult result =
        check(Subject.of("subject", null, () -> new IntLists.TakesFromTheFront(true)));
    assertThat(result.reach().ownMethods().unclear()).containsExactly("reverse()");
    assertThat(result.reach().ownMethods().unknown()).containsExactly("yank(int)");
    assertThat(result.report().findings()).isEmpty();
    assertThat(
            check(Subject.of("subject", null, () -> new IntMaps.TakesAToken(false)))
                .reach()
                .ownMethods()
                .unclear())
        .containsExactly("put(int,int,Object)");
  }

  @Test
  void theUserCanAddAPairingOrInsistOnOneOrForbidOne() {
    Subject subject = Subject.of("subject", null, () -> new IntLists.TakesFromTheFront(true));
    assertThat(
            Checks.ids(
                check(subject, "yank(int)=remove-at", "reverse=reverse").report().findings()))
        .containsExactlyInAnyOrder("removal/yank", "replacement/reverse");
    assertThat(
            check(
                    Subject.of("subject", null, () -> new IntLists.Trims(true)),
                    "trimToSize=unchecked")
                .report()
                .findings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yank|Cannot read the pairing",
        "yank=pull|Unknown meaning 'pull'",
        "yonk=remove-at|no public method yonk",
        "yank=put|The meaning put does not fit yank"
      })
  void aPairingThatCannotWorkIsRefused(String pairing, String complaint) {
    assertThatThrownBy(
            () ->
                check(
                    Subject.of("subject", null, () -> new IntLists.TakesFromTheFront(false)),
                    pairing))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMultimapIsNotTakenForAMap(boolean countsKeys) {
    assertThatThrownBy(
            () -> check(Subject.of("subject", null, () -> new OtherKinds.Multimap(countsKeys))))
        .isInstanceOf(CannotCheckException.class)
        .hasMessageContaining("--pair");
  }

  @Test
  void aCostlyQuestionIsAskedOfALargeCollectionToo() {
    assertThat(
            Checks.ids(
                Checks.of(
                        Subject.of("subject", null, OtherKinds.RanksInAByte::new),
                        Claims.NONE,
                        Checks.settings(1, 40_000, 2))
                    .findings()))
        .containsExactly("indexed-order/indexOf");
  }

  @Test
  void loopsOfItsOwnCallsFindAFaultOfALargeSize(@TempDir Path folder) throws Exception {
    Finding finding =
        Checks.only(
            Checks.of(
                Subject.of(IntLists.CountsInAShort.class.getConstructor()),
                Claims.NONE,
                Checks.settings(1, 1_000_000, 2)));
    assertThat(finding.steps().get(0))
        .isEqualTo("for (int i = 0; i < 32768; i++) list.add(i + 1);");
    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }

  private static CheckResult check(Subject subject, String... pairings) {
    return Checks.result(
        subject, Claims.NONE.withOwnMethods(List.of(pairings), UnaryOperator.identity()), BRIEF);
  }

  /** Most faults show at once, so only the others get a longer search. */
  private static Finding finding(Trap trap) {
    return FINDINGS.computeIfAbsent(
        trap,
        any -> {
          List<Finding> findings = List.of();
          for (long steps = 12_000;
              steps < 400_000 && !Checks.ids(findings).contains(trap.finding);
              steps *= 5) {
            findings =
                Checks.of(trap.subject(true), Claims.NONE, Checks.settings(1, steps, 2)).findings();
          }
          assertThat(Checks.ids(findings)).as("%s", findings).contains(trap.finding);
          return findings.get(Checks.ids(findings).indexOf(trap.finding));
        });
  }
}
