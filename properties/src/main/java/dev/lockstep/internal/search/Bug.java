package dev.lockstep.internal.search;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.shrink.Culprit;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Frequency;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.report.Level;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One bug.
 *
 * @param failure its best program
 * @param seenIn the operations through which it showed
 * @param otherIds the ids that it could go by, under any of which a baseline may know it
 * @param frequency how often the program fails; null if always
 * @param inheritedFrom the JDK class that fails the same program in the same way, if one does
 * @param stuck whether its last step never returns and cannot be stopped
 */
public record Bug(
    Failure failure,
    Set<String> seenIn,
    Set<String> otherIds,
    @Nullable Frequency frequency,
    @Nullable String inheritedFrom,
    boolean stuck) {
  static final Comparator<Bug> NEATEST_FIRST =
      Comparator.comparingInt(Bug::unreliability)
          .thenComparing(
              Bug::failure,
              Comparator.comparingInt(Failure::clumsiness)
                  .thenComparing(Bug::blamesAnOverlookedChange)
                  .thenComparing(
                      each -> !each.culprit().site().operation().is(Operation.Mark.BASIC))
                  .thenComparing(each -> each.culprit().site().variant()));

  public static Bug of(Failure failure) {
    return new Bug(failure, Set.of(), Set.of(), null, null, false);
  }

  /** If the iterator is at fault too, it is the better name, as every change would show that. */
  static boolean blamesAnOverlookedChange(Failure failure) {
    return failure.culprit().law() == Law.FAIL_FAST
        && failure.culprit().site().operation().facet() != Facet.ITERATOR;
  }

  /** Another JVM has other identity hash codes, which only a loop is sure to overcome. */
  private int unreliability() {
    if (frequency != null) {
      return frequency.hasRecurred() ? 1 : 2;
    }
    return failure.isHangAmongIdentities() && failure.steps().stream().noneMatch(Step::hasSeries)
        ? 1
        : 0;
  }

  /** How much it weighs before a class to be like is consulted. */
  public Level level(Profile profile) {
    return inheritedFrom == null ? failure.culprit().law().level(profile.traits()) : Level.NOTE;
  }

  /** The same bug under another name, as the second bug of a call needs. */
  Bug named(String operation) {
    Culprit culprit = failure.culprit();
    return withFailure(
        failure.blaming(new Culprit(culprit.index(), culprit.law(), operation, culprit.site())));
  }

  Bug withFailure(Failure other) {
    return new Bug(other, seenIn, otherIds, frequency, inheritedFrom, stuck);
  }

  Bug joinedWith(Bug other) {
    Bug better = NEATEST_FIRST.compare(other, this) < 0 ? other : this;
    Set<String> operations = new TreeSet<>();
    Set<String> ids = new TreeSet<>();
    for (Bug each : List.of(this, other)) {
      operations.addAll(each.seenIn);
      operations.add(each.failure.culprit().operation());
      ids.addAll(each.otherIds);
      ids.add(each.failure.id());
      ids.add(each.failure.id() + ":" + each.failure.symptom());
    }
    return new Bug(
        better.failure, operations, ids, better.frequency, better.inheritedFrom, better.stuck);
  }
}
