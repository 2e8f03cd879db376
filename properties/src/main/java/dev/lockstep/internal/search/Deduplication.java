package dev.lockstep.internal.search;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which bugs are, to all appearances, one bug, whatever their names. */
final class Deduplication {
  /** A program that cannot be cut to within this many calls of another needs something more. */
  private static final int MUCH_LONGER = 4;

  private static final int LONG = 20;

  private record Group(Bug bug, Set<Object> signs) {}

  private Deduplication() {}

  /** One bug for each bug, each with an id of its own. */
  static List<Bug> join(Collection<Bug> bugs, Profile profile) {
    List<Group> groups = new ArrayList<>();
    for (Bug bug : bugs.stream().sorted(Bug.NEATEST_FIRST).toList()) {
      Set<Object> signs = BugSigns.of(bug, profile);
      int index = 0;
      while (index < groups.size()
          && !areOne(groups.get(index).bug, bug, profile)
          && Collections.disjoint(groups.get(index).signs, signs)) {
        index++;
      }
      if (index < groups.size()) {
        signs.addAll(groups.get(index).signs);
        groups.set(index, new Group(groups.get(index).bug.joinedWith(bug), signs));
      } else {
        groups.add(new Group(bug, signs));
      }
    }
    Set<String> ids = new HashSet<>();
    return groups.stream()
        .map(Group::bug)
        .sorted(Comparator.comparing(bug -> bug.inheritedFrom() != null))
        .map(
            bug ->
                ids.add(bug.failure().id())
                    ? bug
                    : bug.named(
                        bug.failure().culprit().operation() + ":" + bug.failure().symptom()))
        .toList();
  }

  private static boolean areOne(Bug neater, Bug other, Profile profile) {
    return Objects.equals(neater.inheritedFrom(), other.inheritedFrom())
        && (areOne(neater.failure(), other.failure())
            || follows(neater.failure(), other.failure())
            || echoes(neater, other)
            || missesEveryChange(neater.failure(), other.failure())
            || keepsAnOrderOfItsOwn(neater.failure(), other.failure(), profile));
  }

  /**
   * A call of an iterator gets the blame only if it overlooks a plain insertion, and then it is no
   * news that it overlooks other changes.
   */
  private static boolean missesEveryChange(Failure one, Failure other) {
    return one.culprit().law() == Law.FAIL_FAST
        && other.culprit().law() == Law.FAIL_FAST
        && one.site().operation() == other.site().operation()
        && one.site().narrowed() == other.site().narrowed()
        && !(Bug.blamesAnOverlookedChange(one) && Bug.blamesAnOverlookedChange(other));
  }

  /** If even the plain insertion misplaces its element, every call that places one will. */
  private static boolean keepsAnOrderOfItsOwn(Failure neater, Failure other, Profile profile) {
    return Catalog.isInsertion(neater.culprit().site().operation(), profile)
        && neater.culprit().operation().equals(neater.culprit().site().operation().name())
        && Stream.of(neater, other)
            .allMatch(
                failure ->
                    failure.culprit().law().isContract()
                        && failure.culprit().site().operation().effect().stores()
                        && failure.transcript().objection().misordered());
  }

  /**
   * Where a subject's order depends on chance, a sure bug also shows in programs that are not sure:
   * in the same call, or after it.
   */
  private static boolean echoes(Bug neater, Bug other) {
    Site faulty = neater.failure().culprit().site();
    boolean comesAfter =
        !faulty.operation().is(Operation.Mark.BASIC)
            && (faulty.operation().effect() != Effect.READ
                || neater.failure().culprit().law() == Law.COPY)
            && other.failure().calls(faulty);
    return other.frequency() != null
        && neater.failure().culprit().law().isContract()
        && (comesAfter || neater.seenIn().contains(other.failure().culprit().operation()));
  }

  /** One call may have two bugs, and the shallow one must not hide the deep one. */
  private static boolean areOne(Failure neater, Failure other) {
    boolean needsMore =
        other.clumsiness() >= neater.clumsiness() + MUCH_LONGER
            || (other.culprit().site().variant() == Variant.FOREIGN)
                != (neater.culprit().site().variant() == Variant.FOREIGN);
    // A bug that corrupts the structure shows in many ways, and none of them at once.
    boolean showsAtOnce = neater.culprit().index() == neater.steps().size() - 1 && neater.isNeat();
    boolean sameSymptom = neater.symptom().equals(other.symptom());
    // The overloads of a library's own method may have nothing in common but their name.
    Operation one = neater.culprit().site().operation();
    needsMore |= one.is(Operation.Mark.UNBOUND) && one != other.culprit().site().operation();
    return neater.id().equals(other.id())
        && neater.isAftermathOfAThrow() == other.isAftermathOfAThrow()
        && (sameSymptom
            || !(needsMore
                && showsAtOnce
                && other.culprit().law().isContract()
                && !other.costly()));
  }

  /**
   * A call that leaves a list iterator astray makes whichever call comes next go wrong. And damage
   * that needs a long program shows in many ways, each of which needs the call that does it.
   */
  private static boolean follows(Failure neater, Failure other) {
    Operation culprit = neater.culprit().site().operation();
    return neater.culprit().law().isContract()
        && (culprit.facet() == Facet.LIST_ITERATOR
            || (neater.clumsiness() > LONG && !culprit.is(Operation.Mark.BASIC)))
        && neater.culprit().index() < neater.steps().size() - 1
        && other.steps().subList(0, other.steps().size() - 1).stream()
            .anyMatch(step -> step.operation() == culprit);
  }
}
