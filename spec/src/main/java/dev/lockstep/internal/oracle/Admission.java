package dev.lockstep.internal.oracle;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.LetterCase;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Map;

/** Decides whether a step means anything in the present state, and on which terms. */
final class Admission {
  private Admission() {}

  static Terms terms(Call call) {
    Operation operation = call.operation();
    Handle handle = call.handle();
    Law disturbance = handle.disturbance();
    if (!handle.has(operation.facet())
        || handle.isRetired()
        || !Repertoire.offers(handle, operation)) {
      return Terms.UNDEFINED;
    } else if (disturbance != null && handle.isContainer()) {
      // One question shows whether it has kept up; more would each give a note of their own.
      return Terms.under(disturbance)
          .provided(operation.law() == Law.SIZE && operation.plainer().isEmpty());
    } else if (!canRank(call)) {
      return Terms.UNDEFINED;
    }
    Terms terms = call.variant() == Variant.PLAIN ? Terms.USUAL : ofVariant(call);
    if (operation.law() == Law.COMPUTE
        && call.profile().has(Trait.ACCESS_ORDER)
        && leavesUseOpen(call)) {
      terms = terms.and(Terms.USUAL.leaving(Aftermath.BOUNDED));
    }
    if (terms.isDefined() && terms.settled() == null && operation.effect().stores()) {
      terms = terms.and(Limits.terms(call));
    }
    return terms.isDefined() ? terms.and(operation.terms(call)) : terms;
  }

  /**
   * LinkedHashMap's Javadoc counts every compute on an entry that stays as a use. The class itself
   * does not if the function throws or the value is null, so either will do.
   */
  private static boolean leavesUseOpen(Call call) {
    Map<?, ?> reference = Unchecked.map(call.store().whole().reference());
    return reference.containsKey(call.key(0))
        && (call.variant() == Variant.THROWS
            || reference.entrySet().contains(Projection.ENTRIES.of(call.key(0), null)));
  }

  /** Where null stands in an order is known only if the comparator says so. */
  private static boolean canRank(Call call) {
    Profile profile = call.profile();
    if (profile.order() == null || !call.passesNullKey() || profile.ranksNull()) {
      return true;
    }
    return !profile.has(Trait.NULL_KEYS) && !call.operation().params().contains(Param.BOUND);
  }

  private static Terms ofVariant(Call call) {
    Profile profile = call.profile();
    Handle handle = call.handle();
    return switch (call.variant()) {
      case ALIAS -> ofAlias(call, profile);
      case SELF -> ofSelf(call, profile);
      // An identity map's entries have other hash codes than ours, so a set would not find them.
      case OTHER_CONTAINER ->
          Terms.onlyIf(handle.projection() != Projection.ENTRIES || !profile.comparesByIdentity());
      case SAME_CLASS ->
          Terms.onlyIf(
              !profile.subject().takesContents()
                  && !profile.has(Profile.Habit.PREFILLED)
                  && !call.isFrozen()
                  && call.store().source() == null
                  && (handle.has(Facet.MAP) || !profile.family().hasValues())
                  && (!profile.family().hasHead()
                      || handle.isOrdered()
                      || profile.has(Trait.PRIORITY)));
      case NULL -> call.operation().facet() == Facet.VALUE ? Terms.USUAL : ofNull(call);
      // Only a class to be like says how closely callbacks are watched.
      case MODIFIES ->
          Terms.under(Law.CALLBACKS_DETECTED)
              .leaving(Aftermath.UNSPECIFIED)
              .provided(
                  profile.like() != null && profile.has(Trait.FAIL_FAST) && handle.size() > 0);
      case THROWS_MIDWAY ->
          Terms.settled(call.operation().law(), Expected.thrown(ArithmeticException.class))
              .leaving(Aftermath.BOUNDED)
              .provided(canThrowMidway(call));
      default -> Terms.USUAL;
    };
  }

  private static Terms ofNull(Call call) {
    boolean badIndex = call.operation().takesNumbers() && call.step().number(0) < 0;
    Expected refusal =
        badIndex
            ? Expected.thrown(NullPointerException.class, IndexOutOfBoundsException.class)
            : Expected.thrown(NullPointerException.class);
    return Terms.settled(Law.NULL_ARGUMENT, refusal)
        .provided(call.handle().has(Facet.WHOLE) && call.handle().size() > 0);
  }

  /** The function must come to its chosen element, and what it stores on the way must be legal. */
  private static boolean canThrowMidway(Call call) {
    Profile profile = call.profile();
    Handle handle = call.handle();
    if (call.rows().isEmpty()
        || call.isFrozen()
        || (call.operation().effect().stores()
            && (call.passesNullKey()
                || call.passesNullValue()
                || profile.has(Trait.UNIQUE_VALUES)
                || profile.has(Trait.UNIQUE_ELEMENTS)))) {
      return false;
    }
    return handle.has(Facet.MAP)
        ? Subject.holds(handle.reference(), call.key(0))
        : handle.elements().contains(handle.projection().of(call.key(0), call.value(0)));
  }

  private static Terms ofAlias(Call call, Profile profile) {
    boolean stores = call.operation().effect().stores();
    if (call.handle().projection() != Projection.KEYS && !call.handle().has(Facet.MAP)) {
      return Terms.UNDEFINED;
    } else if (profile.has(Trait.IDENTITY)) {
      return Terms.under(Law.IDENTITY).provided(!stores);
    } else if (!profile.has(Trait.CASE_INSENSITIVE)) {
      return Terms.onlyIf(call.key(0) instanceof String);
    }
    if (call.key(0) instanceof String text && LetterCase.isDisputed(text)) {
      return Terms.under(Law.CASE_FOLDING).provided(call.operation().law() == Law.LOOKUP);
    }
    Terms terms = Terms.under(Law.CASE_INSENSITIVE);
    // Either spelling may be the one that is kept.
    return stores ? terms.leaving(Aftermath.UNSPECIFIED) : terms;
  }

  private static Terms ofSelf(Call call, Profile profile) {
    Terms terms = Terms.under(Law.SELF_ARGUMENT);
    if (call.operation().facet() == Facet.VALUE) {
      // In access order, looking a key up in the argument is a structural change of the receiver.
      boolean reorders = profile.has(Trait.ACCESS_ORDER) && call.handle().isNarrowed();
      return reorders ? terms.leaving(Aftermath.UNSPECIFIED) : Terms.USUAL;
    }
    boolean grows = call.operation().effect() == Effect.INSERT && !profile.family().isKeyed();
    return terms.provided(
        !grows && !profile.has(Trait.ACCESS_ORDER) && !profile.has(Trait.REUSES_ITERATORS));
  }
}
