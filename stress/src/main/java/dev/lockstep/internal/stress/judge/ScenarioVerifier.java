package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.stress.scenario.CallRole;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues.Thrown;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Scenarios;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what a scenario gave with its sequential interleavings on the reference. */
public final class ScenarioVerifier {
  /** How the subject does when the scenario's calls are made one after the other. */
  public enum SequentialResult {
    AGREES,
    /** A call is optional and refused, or has no plain result on the reference. */
    UNSUPPORTED,
    /** It differs from the reference even without a race. */
    DIFFERS
  }

  private final Profile profile;
  private final Scenario scenario;
  private final List<RaceCall> calls;
  private final SequentialParts parts;
  private final boolean ordered;
  private final List<Interleaving> interleavings;
  private final ObservationText text;

  public ScenarioVerifier(Profile profile, Scenario scenario) {
    this.profile = profile;
    this.scenario = scenario;
    this.calls = scenario.calls();
    this.parts = new SequentialParts(scenario, profile.kind());
    this.ordered = isOrdered(profile);
    this.interleavings = Interleaving.all(scenario, parts, RaceReferences.of(profile));
    this.text = new ObservationText(scenario, profile.kind(), parts.lookedUp());
  }

  /**
   * The linked order of a thread-safe subject is not checked, because caches update it lazily and
   * no contract forbids that.
   */
  private static boolean isOrdered(Profile profile) {
    boolean linked = profile.has(Trait.INSERTION_ORDER) || profile.has(Trait.ACCESS_ORDER);
    return profile.kind() == Kind.LIST
        || profile.kind() == Kind.QUEUE
        || profile.isSorted()
        || (linked && !Scenarios.isJudged(profile));
  }

  public Scenario scenario() {
    return scenario;
  }

  public SequentialParts parts() {
    return parts;
  }

  /** Runs every interleaving on the subject, so that no sequential fault is taken for a race. */
  public SequentialResult runSequentially() {
    for (Interleaving each : interleavings) {
      Observation seen = each.repeatOn(profile.subject(), calls, parts);
      if (thrown(seen).anyMatch(it -> is(it, Guard.Hang.class))) {
        throw new Guard.Hang();
      } else if (thrown(each.end()).findAny().isPresent()
          || thrown(seen).anyMatch(it -> is(it, UnsupportedOperationException.class))) {
        return SequentialResult.UNSUPPORTED;
      } else if (!comparable(seen).equals(comparable(each.end()))) {
        return SequentialResult.DIFFERS;
      }
    }
    return SequentialResult.AGREES;
  }

  public RaceVerdict verdict(Observation raw) {
    if (thrown(raw).anyMatch(it -> is(it, OutOfMemoryError.class))) {
      return RaceVerdict.of(Damage.OUT_OF_MEMORY);
    }
    Optional<Thrown> thrown = thrown(raw).findFirst();
    if (thrown.isPresent() && is(thrown.get(), Guard.Hang.class)) {
      // In a fork, only a traversal that never ends is stopped with this error.
      return RaceVerdict.of(Damage.WRONG_TRAVERSAL);
    } else if (thrown.isPresent()) {
      return scenario.has(CallRole.TRAVERSES)
              && is(thrown.get(), ConcurrentModificationException.class)
          ? RaceVerdict.of(Damage.FAIL_FAST)
          : new RaceVerdict(Damage.EXCEPTION, Damage.EXCEPTION.plainName() + ": " + thrown.get());
    }
    Observation seen = atomicPart(raw);
    List<Interleaving> explanations =
        interleavings.stream().filter(each -> atomicPart(each.end()).equals(seen)).toList();
    if (explanations.isEmpty()) {
      List<Observation> permitted =
          interleavings.stream().map(each -> atomicPart(each.end())).toList();
      return RaceVerdict.of(
          new DamageClassifier(scenario, profile.kind(), parts, permitted).of(seen));
    }
    boolean misused = scenario.has(CallRole.TRAVERSES) && !Scenarios.isJudged(profile);
    return RaceVerdict.of(
        IntStream.range(0, calls.size())
            .filter(call -> !calls.get(call).role().isAtomic())
            .mapToObj(
                call ->
                    NonAtomicRules.judge(
                        scenario, profile.kind(), explanations, call, raw.results().get(call)))
            .filter(Damage::isHarmful)
            .findFirst()
            .orElse(misused ? Damage.UNNOTICED : Damage.NONE));
  }

  /** The observation in a line. */
  public String describe(Observation observation) {
    return text.describe(inOrder(observation, observation.results()));
  }

  /** What the sequential interleavings give, each in a line. */
  public List<String> permitted() {
    return interleavings.stream().map(each -> describe(each.end())).distinct().toList();
  }

  /** The observation without the answers of calls that {@link NonAtomicRules} judges. */
  private Observation atomicPart(Observation observation) {
    List<@Nullable Object> results = new ArrayList<>();
    for (int call = 0; call < calls.size(); call++) {
      results.add(calls.get(call).role().isAtomic() ? observation.results().get(call) : null);
    }
    return inOrder(observation, results);
  }

  /** The observation with each traversal sorted, since a heap, for one, promises no order. */
  private Observation comparable(Observation observation) {
    List<@Nullable Object> results = new ArrayList<>(observation.results());
    results.replaceAll(result -> result instanceof List ? Bags.of(Unchecked.list(result)) : result);
    return inOrder(observation, results);
  }

  private Observation inOrder(Observation observation, List<@Nullable Object> results) {
    List<@Nullable Object> contents = observation.contents();
    return new Observation(
        results, observation.size(), ordered ? contents : Bags.of(contents), observation.lookups());
  }

  private static Stream<Thrown> thrown(Observation seen) {
    return Stream.of(seen.results(), List.of(seen.size()), seen.contents(), seen.lookups())
        .flatMap(List::stream)
        .filter(Thrown.class::isInstance)
        .map(each -> (Thrown) Objects.requireNonNull(each));
  }

  private static boolean is(Thrown thrown, Class<? extends Throwable> type) {
    return type.isAssignableFrom(thrown.type());
  }
}
