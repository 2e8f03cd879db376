package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.List;
import java.util.function.Predicate;

/** Says whether a scenario uses a subject only in ways that its traits allow. */
public final class Suitability {
  private Suitability() {}

  public static boolean suits(Scenario scenario, Profile profile) {
    return scenario.has(call -> call.writes() || profile.has(Trait.ACCESS_ORDER))
        && keepsToItsSides(scenario, profile)
        && keepsWithinBounds(scenario, profile)
        && (mayIterate(profile) || !scenario.has(call -> call.is(Operation.Mark.ITERATES)))
        && canBeJudged(scenario, profile)
        // A call that may give up could leave the other waiting.
        && !(scenario.waits() && scenario.has(call -> call.is(Operation.Mark.TIMES_OUT)));
  }

  /** Whether the calls name more elements than the subject can hold. */
  public static boolean overflows(Scenario scenario, Profile profile) {
    long stored =
        scenario
            .allCalls()
            .filter(call -> call.effect() == Effect.INSERT)
            .flatMap(call -> call.keys().stream())
            .distinct()
            .count();
    return stored > profile.traits().sizeLimit();
  }

  private static boolean keepsToItsSides(Scenario scenario, Profile profile) {
    Predicate<RaceCall> inserts = call -> call.effect() == Effect.INSERT;
    Predicate<RaceCall> produces = profile.family().hasHead() ? inserts : RaceCall::writes;
    return !(profile.has(Trait.SINGLE_PRODUCER) && onSeveralThreads(scenario, produces))
        && !(profile.has(Trait.SINGLE_CONSUMER)
            && onSeveralThreads(scenario, inserts.or(RaceCall::counts).negate()));
  }

  private static boolean onSeveralThreads(Scenario scenario, Predicate<RaceCall> test) {
    return scenario.threads().stream().filter(calls -> calls.stream().anyMatch(test)).count() > 1;
  }

  /** A cache with a rule of its own may evict early, late or on another thread. */
  private static boolean keepsWithinBounds(Scenario scenario, Profile profile) {
    return !overflows(scenario, profile)
        || (Scenarios.hasExactBound(profile)
            && !(profile.has(Trait.EVICTS_ELDEST) && scenario.has(call -> !call.isAtomic())));
  }

  /**
   * The iterators of Hashtable and of the synchronized wrappers need the caller's lock. In a list,
   * a change at one index moves all the elements after it, so only a snapshot promises anything.
   */
  private static boolean mayIterate(Profile profile) {
    return !Scenarios.isJudged(profile)
        || profile.has(Trait.SNAPSHOT_ITERATORS)
        || (profile.has(Trait.WEAKLY_CONSISTENT) && !profile.family().isSequence());
  }

  /** Leaves out what bulk writes, done piecemeal, would make too open to judge. */
  private static boolean canBeJudged(Scenario scenario, Profile profile) {
    List<RaceCall> bulk = scenario.calls().stream().filter(RaceCall::isBulkWrite).toList();
    boolean large = Scenarios.isLarge(scenario, profile);
    // In a sequence, what a call of its own interface gives depends on where each element stands.
    boolean indexed =
        profile.family().isSequence() && scenario.has(call -> isOf(profile.family(), call));
    // A bulk removal could take the element that another call waits for, and a bulk insertion the
    // room.
    boolean starves =
        scenario.has(
            call ->
                call.is(Operation.Mark.WAITS)
                    && bulk.stream().anyMatch(each -> each.effect() == call.effect()));
    boolean rewrites = bulk.stream().anyMatch(call -> call.effect() == Effect.REPLACE);
    return bulk.isEmpty()
        || (bulk.size() <= (large || scenario.calls().size() > 3 ? 1 : 2)
            && !(large && indexed)
            && !starves
            && (!rewrites || Verb.hasValuesThatTellKeys(profile)));
  }

  private static boolean isOf(Family family, RaceCall call) {
    Class<?> declaring = call.operation().facet().type();
    return declaring != null && family.type().isAssignableFrom(declaring);
  }
}
