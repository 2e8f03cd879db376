package dev.lockstep.internal.search;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.shrink.Fault;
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
 * @param fault its best program
 * @param seenIn the operations through which it showed
 * @param otherIds the ids that it could go by, under any of which a baseline may know it
 * @param frequency how often the program fails; null if always
 * @param inheritedFrom the JDK class that fails the same program in the same way, if one does
 * @param stuck whether its last step never returns and cannot be stopped
 */
public record Cause(
    Fault fault,
    Set<String> seenIn,
    Set<String> otherIds,
    @Nullable Frequency frequency,
    @Nullable String inheritedFrom,
    boolean stuck) {
  static final Comparator<Cause> NEATEST_FIRST =
      Comparator.comparingInt(Cause::unreliability)
          .thenComparing(
              Cause::fault,
              Comparator.comparingInt(Fault::clumsiness)
                  .thenComparing(Cause::blamesAnOverlookedChange)
                  .thenComparing(each -> !each.site().operation().is(Operation.Mark.BASIC))
                  .thenComparing(each -> each.site().variant()));

  static Cause of(Fault fault) {
    return new Cause(fault, Set.of(), Set.of(), null, null, false);
  }

  /** If the iterator is at fault too, it is the better name, as every change would show that. */
  static boolean blamesAnOverlookedChange(Fault fault) {
    return fault.law() == Law.FAIL_FAST && fault.site().operation().facet() != Facet.ITERATOR;
  }

  /** Another JVM has other identity hash codes, which only a loop is sure to overcome. */
  private int unreliability() {
    if (frequency != null) {
      return frequency.hasRecurred() ? 1 : 2;
    }
    return fault.isHangAmongIdentities() && fault.steps().stream().noneMatch(Step::hasSeries)
        ? 1
        : 0;
  }

  /** How much it weighs before a class to be like is consulted. */
  public Level level(Profile profile) {
    return inheritedFrom == null ? fault.law().level(profile.traits()) : Level.NOTE;
  }

  /** The same cause under another name, as the second bug of a call needs. */
  Cause named(String operation) {
    return withFault(
        new Fault(fault.failure(), fault.law(), operation, fault.site(), fault.culprit()));
  }

  Cause withFault(Fault other) {
    return new Cause(other, seenIn, otherIds, frequency, inheritedFrom, stuck);
  }

  Cause joinedWith(Cause other) {
    Cause better = NEATEST_FIRST.compare(other, this) < 0 ? other : this;
    Set<String> operations = new TreeSet<>();
    Set<String> ids = new TreeSet<>();
    for (Cause each : List.of(this, other)) {
      operations.addAll(each.seenIn);
      operations.add(each.fault.operation());
      ids.addAll(each.otherIds);
      ids.add(each.fault.id());
      ids.add(each.fault.id() + ":" + each.fault.failure().symptom());
    }
    return new Cause(
        better.fault, operations, ids, better.frequency, better.inheritedFrom, better.stuck);
  }
}
