package dev.lockstep.internal.search;

import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The calls that look sound and make a later call fail. Programs avoid such a trigger and not the
 * later call, so that the later one can show a bug of its own.
 */
final class Triggers {
  /** A read that fails after so many different calls is likely to be at fault itself. */
  private static final int MOST_FOR_A_READ = 3;

  private final Steering steering;
  private final Map<Sighting, List<Site>> known = new HashMap<>();

  /** Calls whose function throws. Their harm shows in so many ways that they count for all. */
  private final Set<Site> throwing = new HashSet<>();

  /** The sightings that have also come without a trigger, or with too many. */
  private final Set<Sighting> unexplained = new HashSet<>();

  Triggers(Steering steering) {
    this.steering = steering;
  }

  /** Whether every such fault that was shrunk needed a trigger. */
  boolean explain(Sighting sighting) {
    return known.containsKey(sighting) && !unexplained.contains(sighting);
  }

  /** Whether the program has none of the triggers that are known for it. */
  boolean areMissingFrom(Failure failure, Sighting sighting) {
    return Stream.concat(throwing.stream(), known.getOrDefault(sighting, List.of()).stream())
        .noneMatch(failure::calls);
  }

  /** Takes in what shrinking has made of a fault. */
  void learn(Failure unshrunk, Failure best) {
    Sighting sighting = Sighting.of(unshrunk);
    if (best.isAftermathOfAThrow()) {
      known.putIfAbsent(sighting, new ArrayList<>());
      throwing.add(best.culprit().site());
      steering.avoidInstead(unshrunk.culprit().site(), best.culprit().site());
    } else if (isReadThatFailsLater(unshrunk, best) && !unexplained.contains(sighting)) {
      List<Site> triggers = known.computeIfAbsent(sighting, first -> new ArrayList<>());
      Site trigger = triggerIn(best);
      triggers.add(trigger);
      steering.avoidInstead(unshrunk.culprit().site(), trigger);
      if (triggers.size() == MOST_FOR_A_READ) {
        unexplained.add(sighting);
      }
    } else if (known.containsKey(sighting)) {
      unexplained.add(sighting);
    }
  }

  private static boolean isReadThatFailsLater(Failure unshrunk, Failure best) {
    return unshrunk.culprit().site().operation().effect() == Effect.READ
        && best.culprit().index() < best.steps().size() - 1
        && !best.costly()
        && !best.culprit().site().operation().is(Operation.Mark.BASIC);
  }

  /** An unusual argument is a likelier cause than the plain change that came last. */
  private static Site triggerIn(Failure failure) {
    return failure.steps().stream()
        .limit(failure.culprit().index() + 1L)
        .filter(
            step ->
                step.variant() != Variant.PLAIN
                    && step.operation().facet() == failure.culprit().site().operation().facet())
        .findFirst()
        .map(step -> failure.culprit().site().with(step))
        .orElse(failure.culprit().site());
  }
}
