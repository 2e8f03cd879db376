package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges what one scenario gave, by what the oracle permits and each call promises. */
public final class ScenarioVerifier {
  /** How the subject does when the scenario's calls are made one after the other. */
  public enum SequentialResult {
    AGREES,
    /** A call is optional, and refused. */
    UNSUPPORTED,
    /** It parts from the oracle even without a race. */
    DIFFERS
  }

  private final Profile profile;
  private final Scenario scenario;
  private final List<RaceCall> calls;
  private final List<Row> start;
  private final Transitions transitions;
  private final List<SequentialOrder> orders;
  private final SequentialParts parts;

  private ScenarioVerifier(Profile profile, Scenario scenario, List<Row> start) {
    this.profile = profile;
    this.scenario = scenario;
    this.calls = scenario.calls();
    this.start = start;
    this.transitions = new Transitions(profile);
    this.orders = SequentialOrder.all(scenario, start, transitions);
    this.parts = new SequentialParts(scenario, profile, start);
  }

  static Optional<ScenarioVerifier> of(Profile profile, Scenario scenario, List<Row> start) {
    return Optional.of(new ScenarioVerifier(profile, scenario, start))
        .filter(each -> !each.orders.isEmpty());
  }

  public Profile profile() {
    return profile;
  }

  public Scenario scenario() {
    return scenario;
  }

  public SequentialParts parts() {
    return parts;
  }

  /**
   * Makes the calls on one thread, in up to so many of their orders, so that no sequential fault is
   * taken for a race. Call it under the {@link Watchdog}.
   */
  public SequentialResult runSequentially(int most) {
    Set<Observation> judged = new HashSet<>();
    for (int i = 0; i < orders.size(); i += 1 + (orders.size() - 1) / most) {
      Guard.beat();
      Observation seen = run(orders.get(i));
      if (threw(seen, Guard.Hang.class) || Guard.isOverdue()) {
        throw new Guard.Hang();
      } else if (threw(seen, UnsupportedOperationException.class)) {
        return SequentialResult.UNSUPPORTED;
      } else if (judged.add(seen) && verdict(seen).damage().isHarmful()) {
        return SequentialResult.DIFFERS;
      }
    }
    return SequentialResult.AGREES;
  }

  private Observation run(SequentialOrder order) {
    Object instance = parts.setUp();
    try {
      @Nullable Object[] results = new Object[calls.size()];
      order.calls().forEach(index -> results[index] = calls.get(index).make(instance));
      return parts.settled(parts.read(instance, results));
    } finally {
      OpenInstances.close(instance);
    }
  }

  /** Any thread may ask. */
  public synchronized RaceVerdict verdict(Observation seen) {
    if (threw(seen, OutOfMemoryError.class)) {
      return RaceVerdict.of(Damage.OUT_OF_MEMORY);
    }
    List<RaceVerdict> weakFaults = new ArrayList<>();
    Predicate<History> sound =
        history -> worstWeakFault(history, seen).map(weakFaults::add).isEmpty();
    Predicate<List<Row>> fitsEnd = end -> parts.fits(seen, end, transitions);
    if (new HistorySearch(scenario, seen, transitions, fitsEnd, sound).succeeds(start)) {
      boolean misused = scenario.has(RaceCall::traverses) && !Scenarios.isJudged(profile);
      return RaceVerdict.of(misused ? Damage.UNNOTICED : Damage.NONE);
    }
    // Where histories differ, the one that asks the least of the subject counts.
    return ofException(seen)
        .or(
            () ->
                weakFaults.stream()
                    .max(
                        Comparator.comparing((RaceVerdict fault) -> fault.law().level(profile))
                            .thenComparing(fault -> fault.damage() == Damage.STALE_REMOVAL)))
        .orElseGet(() -> unexplained(seen));
  }

  private Optional<RaceVerdict> worstWeakFault(History history, Observation seen) {
    List<RaceVerdict> faults = new ArrayList<>();
    for (int index = 0; index < calls.size(); index++) {
      RaceCall call = calls.get(index);
      Object result = seen.results().get(index);
      Damage damage =
          call.isAtomic()
              ? Damage.NONE
              : call.isBulkWrite()
                  ? new WeakWrites(transitions).judge(history, index, call, result)
                  : new WeakReads(profile, transitions).judge(history, index, call, result);
      if (damage.isHarmful()) {
        faults.add(RaceVerdict.of(damage, RaceLaw.of(call, damage), index));
      }
    }
    return faults.stream().min(Comparator.comparing(fault -> fault.law().level(profile)));
  }

  /** The verdict on an exception that its call throws in no sequential order. */
  private Optional<RaceVerdict> ofException(Observation seen) {
    for (int index = 0; index < calls.size(); index++) {
      if (seen.results().get(index) instanceof SafeValues.Thrown thrown
          && !mayThrow(index, thrown)) {
        RaceCall call = calls.get(index);
        if (thrown.is(Traversals.EndlessError.class)) {
          return Optional.of(RaceVerdict.of(Damage.WRONG_TRAVERSAL, RaceLaw.TRAVERSAL, index));
        }
        return Optional.of(
            thrown.is(ConcurrentModificationException.class) && !call.isAtomic()
                ? RaceVerdict.of(Damage.FAIL_FAST, RaceLaw.of(call, Damage.FAIL_FAST), index)
                : exception(thrown, RaceLaw.of(call, Damage.EXCEPTION), index));
      }
    }
    return seen.thrownAfterwards().map(thrown -> exception(thrown, lawOfContents(), bulkWrite()));
  }

  private boolean mayThrow(int call, SafeValues.Thrown thrown) {
    return orders.stream()
        .anyMatch(
            order ->
                order.results().get(call) instanceof SafeValues.Thrown owed
                    && thrown.is(owed.type()));
  }

  private static RaceVerdict exception(SafeValues.Thrown thrown, RaceLaw law, int call) {
    return new RaceVerdict(
        Damage.EXCEPTION, Damage.EXCEPTION.plainName() + ": " + thrown, law, call);
  }

  private RaceVerdict unexplained(Observation seen) {
    List<Observation> permitted = sequentialObservations().map(this::comparable).toList();
    Damage damage =
        new DamageClassifier(scenario, profile.family(), permitted).of(comparable(seen));
    if (damage == Damage.OUT_OF_TURN) {
      return RaceVerdict.of(damage, RaceLaw.QUEUE_ORDER, RaceVerdict.NO_CALL);
    }
    boolean whole = seen.size().equals(seen.contents().size());
    return whole && RaceLaw.BOUND.appliesTo(scenario, profile)
        ? RaceVerdict.of(
            seen.contents().size() > profile.traits().sizeLimit() ? Damage.OVERFULL : damage,
            RaceLaw.BOUND,
            RaceVerdict.NO_CALL)
        : RaceVerdict.of(damage, lawOfContents(), bulkWrite());
  }

  private RaceLaw lawOfContents() {
    return bulkWrite() == RaceVerdict.NO_CALL ? RaceLaw.ATOMICITY : RaceLaw.BULK;
  }

  private int bulkWrite() {
    return IntStream.range(0, calls.size())
        .filter(index -> calls.get(index).isBulkWrite())
        .findFirst()
        .orElse(RaceVerdict.NO_CALL);
  }

  /** The observation in a line. */
  public String describe(Observation observation) {
    return new ObservationText(scenario, profile.family(), start, parts.lookedUp())
        .describe(inOrder(observation));
  }

  /** What the sequential orders give, each in a line. */
  public List<String> sequentialOutcomes() {
    return sequentialObservations().map(this::describe).distinct().toList();
  }

  private Stream<Observation> sequentialObservations() {
    return orders.stream().map(order -> parts.shownBy(order.end(), order.results()));
  }

  /** Without the answers of weak calls, which cannot be compared with sequential ones. */
  private Observation comparable(Observation observation) {
    List<@Nullable Object> results = new ArrayList<>();
    for (RaceCall call : calls) {
      Law law = call.law();
      boolean takesElements = law == Law.DRAIN || (law == Law.NAVIGATION && call.writes());
      results.add(
          call.isAtomic() || takesElements ? observation.results().get(results.size()) : null);
    }
    return inOrder(
        new Observation(
            results, observation.size(), observation.contents(), observation.lookups()));
  }

  /** With the contents in a fixed order, unless their own is judged. */
  private Observation inOrder(Observation seen) {
    boolean linked = profile.has(Trait.INSERTION_ORDER) || profile.has(Trait.ACCESS_ORDER);
    boolean ordered =
        profile.family().isSequence()
            || profile.family().hasHead()
            || profile.isSorted()
            || (linked && !Scenarios.isJudged(profile));
    return ordered
        ? seen
        : new Observation(
            seen.results(), seen.size(), Elements.sorted(seen.contents()), seen.lookups());
  }

  private static boolean threw(Observation seen, Class<?> type) {
    return Stream.concat(seen.results().stream(), seen.thrownAfterwards().stream())
        .anyMatch(result -> result instanceof SafeValues.Thrown thrown && thrown.is(type));
  }
}
