package dev.lockstep.internal.search;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Fault;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Decides which causes are, to all appearances, one bug, whatever their names. */
final class Deduplication {
  /** A program that cannot be cut to within this many calls of another needs something more. */
  private static final int MUCH_LONGER = 4;

  /** No experiment can tell failures apart that do not come on demand, so they count as one. */
  private static final Object INTERMITTENT = "intermittent";

  private Deduplication() {}

  /** One cause for each bug, each with an id of its own. */
  static List<Cause> join(Collection<Cause> causes, Profile profile) {
    Map<Object, Cause> joined = new LinkedHashMap<>();
    for (Cause cause : apart(causes)) {
      Fault fault = cause.fault();
      joined.merge(
          List.of(
              cause.level(profile),
              fault.law().isConvention(),
              cause.frequency() == null ? mark(fault) : INTERMITTENT),
          cause,
          Cause::joinedWith);
    }
    Set<String> ids = new HashSet<>();
    return joined.values().stream()
        .sorted(
            Comparator.comparing((Cause cause) -> cause.inheritedFrom() != null)
                .thenComparing(Cause.NEATEST_FIRST))
        .map(
            cause ->
                ids.add(cause.fault().id())
                    ? cause
                    : cause.named(
                        cause.fault().operation() + ":" + cause.fault().failure().symptom()))
        .toList();
  }

  /** One call may have two bugs, and the shallow one must not hide the deep one. */
  private static List<Cause> apart(Collection<Cause> causes) {
    List<Cause> kept = new ArrayList<>();
    for (Cause cause : causes.stream().sorted(Cause.NEATEST_FIRST).toList()) {
      int twin = 0;
      while (twin < kept.size() && !areOne(kept.get(twin), cause)) {
        twin++;
      }
      if (twin < kept.size()) {
        kept.set(twin, kept.get(twin).joinedWith(cause));
      } else {
        kept.add(cause);
      }
    }
    return kept;
  }

  private static boolean areOne(Cause neater, Cause other) {
    return Objects.equals(neater.inheritedFrom(), other.inheritedFrom())
        && (areOne(neater.fault(), other.fault()) || follows(neater.fault(), other.fault()));
  }

  private static boolean areOne(Fault neater, Fault other) {
    boolean needsMore =
        other.clumsiness() >= neater.clumsiness() + MUCH_LONGER
            || (other.site().variant() == Variant.FOREIGN)
                != (neater.site().variant() == Variant.FOREIGN);
    // A bug that corrupts the structure shows in many ways, and none of them at once.
    boolean showsAtOnce =
        neater.culprit() == neater.steps().size() - 1 && neater.clumsiness() <= Triage.NEAT;
    return neater.id().equals(other.id())
        && !(needsMore && showsAtOnce && other.law().isContract() && !other.failure().costly());
  }

  /** A call that leaves a list iterator astray makes whichever call comes next go wrong. */
  private static boolean follows(Fault neater, Fault other) {
    Operation culprit = neater.site().operation();
    return neater.law().isContract()
        && culprit.facet() == Facet.LIST_ITERATOR
        && neater.culprit() < neater.steps().size() - 1
        && other.steps().subList(0, other.steps().size() - 1).stream()
            .anyMatch(step -> step.operation() == culprit);
  }

  private static Object mark(Fault fault) {
    Failure failure = fault.failure();
    if (!failure.thrownAt().isEmpty()) {
      return List.of(failure.thrown(), failure.thrownAt());
    }
    // The size and the traversal come first in a comparison. If only a lookup is wrong after a
    // removal through a view, then the views bypass an index, whichever of them was used.
    boolean staleIndex =
        failure.law() == Law.LOOKUP
            && fault.site().operation().effect() == Effect.REMOVE
            && fault.steps().get(fault.culprit()).target() != Step.ROOT
            && fault.site().operation().facet() != Facet.MAP
            && failure.site().operation().facet() == Facet.MAP;
    // The JDK's views do not call the subject's overrides, which is one oversight for them all.
    boolean bypass =
        fault.site().inJdkView()
            && !failure.site().inJdkView()
            && fault.culprit() < fault.steps().size() - 1;
    if (staleIndex || bypass) {
      return failure.site();
    }
    return leakingChange(fault)
        .<Object>map(change -> List.of(Law.COPY, change))
        .orElse(List.of(fault.id(), failure.symptom()));
  }

  /** If copies stay apart under the basic changes and not under another, that one has the bug. */
  private static Optional<Operation> leakingChange(Fault fault) {
    return fault.steps().stream()
        .skip(fault.culprit() + 1)
        .map(Step::operation)
        .filter(
            operation ->
                fault.law() == Law.COPY
                    && operation.effect() != Effect.READ
                    && !operation.is(Operation.Mark.BASIC))
        .findFirst();
  }
}
