package dev.lockstep.internal.search;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.shrink.Fault;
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

/** Decides which causes are, to all appearances, one bug, whatever their names. */
final class Deduplication {
  /** A program that cannot be cut to within this many calls of another needs something more. */
  private static final int MUCH_LONGER = 4;

  private static final int LONG = 20;

  private record Group(Cause cause, Set<Object> signs) {}

  private Deduplication() {}

  /** One cause for each bug, each with an id of its own. */
  static List<Cause> join(Collection<Cause> causes, Profile profile) {
    List<Group> groups = new ArrayList<>();
    for (Cause cause : causes.stream().sorted(Cause.NEATEST_FIRST).toList()) {
      Set<Object> signs = BugSigns.of(cause, profile);
      int index = 0;
      while (index < groups.size()
          && !areOne(groups.get(index).cause, cause, profile)
          && Collections.disjoint(groups.get(index).signs, signs)) {
        index++;
      }
      if (index < groups.size()) {
        signs.addAll(groups.get(index).signs);
        groups.set(index, new Group(groups.get(index).cause.joinedWith(cause), signs));
      } else {
        groups.add(new Group(cause, signs));
      }
    }
    Set<String> ids = new HashSet<>();
    return groups.stream()
        .map(Group::cause)
        .sorted(Comparator.comparing(cause -> cause.inheritedFrom() != null))
        .map(
            cause ->
                ids.add(cause.fault().id())
                    ? cause
                    : cause.named(
                        cause.fault().operation() + ":" + cause.fault().failure().symptom()))
        .toList();
  }

  private static boolean areOne(Cause neater, Cause other, Profile profile) {
    return Objects.equals(neater.inheritedFrom(), other.inheritedFrom())
        && (areOne(neater.fault(), other.fault())
            || follows(neater.fault(), other.fault())
            || echoes(neater, other)
            || missesEveryChange(neater.fault(), other.fault())
            || keepsAnOrderOfItsOwn(neater.fault(), other.fault(), profile));
  }

  /**
   * A call of an iterator gets the blame only if it overlooks a plain insertion, and then it is no
   * news that it overlooks other changes.
   */
  private static boolean missesEveryChange(Fault one, Fault other) {
    return one.law() == Law.FAIL_FAST
        && other.law() == Law.FAIL_FAST
        && one.failure().site().operation() == other.failure().site().operation()
        && one.failure().site().narrowed() == other.failure().site().narrowed()
        && !(Cause.blamesAnOverlookedChange(one) && Cause.blamesAnOverlookedChange(other));
  }

  /** If even the plain insertion misplaces its element, every call that places one will. */
  private static boolean keepsAnOrderOfItsOwn(Fault neater, Fault other, Profile profile) {
    return Catalog.isInsertion(neater.site().operation(), profile)
        && neater.operation().equals(neater.site().operation().name())
        && Stream.of(neater, other)
            .allMatch(
                fault ->
                    fault.law().isContract()
                        && fault.site().operation().effect().stores()
                        && fault.failure().transcript().objection().misordered());
  }

  /**
   * Where a subject's order depends on chance, a sure bug also shows in programs that are not sure:
   * in the same call, or after it.
   */
  private static boolean echoes(Cause neater, Cause other) {
    Site faulty = neater.fault().site();
    boolean comesAfter =
        !faulty.operation().is(Operation.Mark.BASIC)
            && (faulty.operation().effect() != Effect.READ || neater.fault().law() == Law.COPY)
            && other.fault().failure().calls(faulty);
    return other.frequency() != null
        && neater.fault().law().isContract()
        && (comesAfter || neater.seenIn().contains(other.fault().operation()));
  }

  /** One call may have two bugs, and the shallow one must not hide the deep one. */
  private static boolean areOne(Fault neater, Fault other) {
    boolean needsMore =
        other.clumsiness() >= neater.clumsiness() + MUCH_LONGER
            || (other.site().variant() == Variant.FOREIGN)
                != (neater.site().variant() == Variant.FOREIGN);
    // A bug that corrupts the structure shows in many ways, and none of them at once.
    boolean showsAtOnce = neater.culprit() == neater.steps().size() - 1 && neater.isNeat();
    boolean sameSymptom = neater.failure().symptom().equals(other.failure().symptom());
    // The overloads of a library's own method may have nothing in common but their name.
    Operation one = neater.site().operation();
    needsMore |= one.own() != null && one != other.site().operation();
    return neater.id().equals(other.id())
        && neater.isAftermathOfAThrow() == other.isAftermathOfAThrow()
        && (sameSymptom
            || !(needsMore
                && showsAtOnce
                && other.law().isContract()
                && !other.failure().costly()));
  }

  /**
   * A call that leaves a list iterator astray makes whichever call comes next go wrong. And damage
   * that needs a long program shows in many ways, each of which needs the call that does it.
   */
  private static boolean follows(Fault neater, Fault other) {
    Operation culprit = neater.site().operation();
    return neater.law().isContract()
        && (culprit.facet() == Facet.LIST_ITERATOR
            || (neater.clumsiness() > LONG && !culprit.is(Operation.Mark.BASIC)))
        && neater.culprit() < neater.steps().size() - 1
        && other.steps().subList(0, other.steps().size() - 1).stream()
            .anyMatch(step -> step.operation() == culprit);
  }
}
