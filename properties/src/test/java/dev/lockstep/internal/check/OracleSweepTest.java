package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.OrderedHashSet;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.generate.PlanGenerator;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The oracle alone, on generated programs: it permits what a sound subject does, and objects if
 * that outcome is tampered with. There is no search and no shrinking, so PIT can afford it.
 */
class OracleSweepTest {
  private static final int STEPS = 5_000;

  /** Asking about an earlier state replays its history, so only early steps are tampered with. */
  private static final int TAMPERED_STEPS = 40;

  /** The conventions and inferred traits that these sound subjects really break. */
  private static final Map<String, Set<String>> NOTES =
      Map.of(
          "ConcurrentHashMap", Set.of("equals-strangers/equals", "views-refuse-add/add"),
          "EnumMap", Set.of("equals-strangers/equals"),
          "Stack", Set.of("fail-fast-only-on-change/next", "fail-fast-only-on-change/previous"),
          "a bimap",
              Set.of(
                  "first-key-kept/iterator",
                  "self-argument/removeAll",
                  "spliterator-reports/spliterator.ordered"),
          "one entry object",
              Set.of("separate-entries/toArray", "separate-entries/toArray.generator"),
          "sequenced by name",
              Set.of("optional-operation/removeFirst", "optional-operation/removeLast"),
          "another toString", Set.of("to-string/toString"));

  /** The only forgeries that may pass, as no Javadoc fixes those outcomes. */
  private static final Set<String> UNSPECIFIED =
      Set.of(
          // A full queue may say true or false of the part that it took.
          "capacity/addAll: another value",
          // An odd size or load factor may be taken or refused, and the instance is not used.
          "constructor-arguments/new: null",
          "constructor-arguments/new: a return",
          // An iterator may give a replaced value or the new one.
          "fail-fast-only-on-change/next: another value",
          "fail-fast-only-on-change/previous: another value",
          // These return the collection to go on with.
          "insertion/with: another value",
          "removal/without: another value",
          // A bound on the very edge of a view may be taken or refused.
          "range/range: a return");

  private static final Object STRANGER = "a stranger";
  private static final List<ProgramPlan> PLANS = plans();
  private static final Map<String, Profile> PROFILES = new HashMap<>();

  static Stream<Subject> subjects() {
    Stream<Subject> ofOwnMethods = OwnMethodsTest.traps().stream().map(trap -> trap.subject(false));
    Set<String> seen = new HashSet<>();
    return Stream.of(
            SoundSubjectsTest.ofTheJdk().stream(),
            SoundSubjectsTest.oddButLegal().stream(),
            more(),
            ofOwnMethods)
        .flatMap(subjects -> subjects)
        .filter(subject -> seen.add(key(subject)));
  }

  private static Stream<Subject> more() {
    return Stream.of(
        Subject.of("TreeSet", null, TreeSet::new),
        Subject.of("IndexedHashMap", null, IndexedHashMap::new),
        Subject.of("OrderedHashSet", null, OrderedHashSet::new));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void onlyTheTrueOutcomeIsPermitted(Subject subject) {
    Set<String> tampered = new HashSet<>();
    Set<String> broken = new TreeSet<>();
    Set<String> overlooked = new TreeSet<>();

    play(
        profile(subject),
        STEPS,
        result -> {
          if (isOnAReversedViewOfTheJdk(result.call())) {
            return;
          } else if (result.ruling().objection() != null) {
            broken.add(
                result.ruling().objection().law().id() + "/" + result.call().operation().name());
          } else if (tampered.add(kindOf(result))) {
            overlooked.addAll(permittedForgeries(result));
          }
        });

    assertThat(broken).isSubsetOf(NOTES.getOrDefault(subject.name(), Set.of()));
    assertThat(overlooked).isSubsetOf(UNSPECIFIED);
    assertThat(tampered).hasSizeGreaterThanOrEqualTo(3);
  }

  @Test
  void everyOperationAndEveryFormOfArgumentIsAdmitted() {
    Set<Object> made = new HashSet<>();
    for (Class<?> type :
        List.of(
            TreeMap.class,
            TreeSet.class,
            LinkedHashMap.class,
            Stack.class,
            LinkedBlockingDeque.class,
            LinkedTransferQueue.class,
            IndexedHashMap.class,
            OrderedHashSet.class)) {
      Subject subject = Subject.of(Constructors.find(type).orElseThrow());
      Claims claims =
          Claims.parse(
              type.getModule().isNamed() ? type : null, List.of(), List.of(), List.of(), List.of());
      play(
          PROFILES.computeIfAbsent(type.getName(), name -> Profiler.profile(subject, claims)),
          4 * STEPS,
          result -> made.addAll(List.of(result.call().operation(), result.call().variant())));
    }

    assertThat(made).containsAll(EnumSet.complementOf(EnumSet.of(Variant.TELLING)));
    assertThat(Catalog.ALL)
        .filteredOn(
            each -> !each.is(Mark.RACES_ONLY) && !each.is(Mark.LOOP) && !made.contains(each))
        // Those of an entry are too seldom drawn in programs this short.
        .filteredOn(each -> each.facet() != Facet.ENTRY)
        .extracting(Operation::id)
        // These need a bound, a false order, or a factory with contents.
        .isSubsetOf(
            "blocking_queue.remainingCapacity()", "whole.iterator()", "whole.create(factory)+");
  }

  /** From Java 21 on, these have the faults that docs/defects.md lists. */
  private static boolean isOnAReversedViewOfTheJdk(Call call) {
    return call.name().contains("reversed.") && call.profile().type().getModule().isNamed();
  }

  private static Profile profile(Subject subject) {
    return PROFILES.computeIfAbsent(key(subject), name -> Profiler.profile(subject, Claims.NONE));
  }

  private static void play(Profile profile, int mostSteps, Consumer<StepResult> listener) {
    Watchdog.run(
        Watchdog.PATIENT,
        () -> {
          int steps = 0;
          for (int i = 0; i < PLANS.size() && steps < mostSteps; i++) {
            ProgramRun run = new ProgramRun(profile, listener);
            run.endAfter(TAMPERED_STEPS);
            PLANS.get(i).write(run, Set.of());
            steps += run.steps().size();
          }
        });
  }

  private static String kindOf(StepResult result) {
    Call call = result.call();
    Object value = result.outcome().value();
    return call.operation().id()
        + call.variant()
        + call.handle().projection()
        + result.ruling().law()
        + result.outcome().getClass()
        + (value instanceof Boolean ? value : value == null);
  }

  private static List<String> permittedForgeries(StepResult result) {
    State after = result.ruling().next();
    Expectation expectation =
        Oracle.expect(after.rewoundTo(after.history().size() - 1), after.lastStep());
    return forgeries(result).entrySet().stream()
        .filter(forgery -> expectation.judge(forgery.getValue()).objection() == null)
        .map(
            forgery ->
                result.ruling().law().id()
                    + "/"
                    + result
                        .call()
                        .operation()
                        .name()
                        .replaceAll("(head|tail|sub)(Map|Set)", "range")
                    + ": "
                    + forgery.getKey())
        .toList();
  }

  private static Map<String, Outcome> forgeries(StepResult result) {
    Map<String, Outcome> forged = new TreeMap<>();
    forged.put("a crash", new Outcome.Thrown(AssertionError.class, Outcome.Grounds.UNKNOWN));
    if (result.outcome() instanceof Outcome.Made) {
      forged.put("null", new Outcome.Returned(null, null));
    } else if (result.outcome() instanceof Outcome.Returned returned
        && result.call().operation().result() != Operation.Result.NOTHING) {
      Object value = returned.value();
      Object other = STRANGER;
      if (value instanceof Boolean truth) {
        other = !truth;
      } else if (value instanceof List<?> list) {
        other = Stream.concat(list.stream(), Stream.of(STRANGER)).toList();
      }
      forged.put("another value", new Outcome.Returned(other, returned.answer()));
    } else if (result.outcome() instanceof Outcome.Thrown && result.ruling().licence() == null) {
      forged.put("a return", new Outcome.Returned(null, null));
    }
    return forged;
  }

  private static String key(Subject subject) {
    return Objects.requireNonNullElse(subject.source(), subject.name());
  }

  private static List<ProgramPlan> plans() {
    return Stream.generate(new PlanGenerator(1)::next).limit(2_000).toList();
  }
}
