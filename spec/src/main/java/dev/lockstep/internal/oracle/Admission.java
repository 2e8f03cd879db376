package dev.lockstep.internal.oracle;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.rule.EqualityRule;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.rule.TraitRules;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;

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
    } else if (call.step().isPlain()
        && operation.effect() != Effect.INSERT
        && !TraitRules.concernPlainCalls(call.profile())) {
      return operation.terms(call);
    } else if (!NullRule.canRank(call)) {
      return Terms.UNDEFINED;
    }
    Terms terms = TraitRules.terms(call, ofVariant(call));
    return terms.isDefined() ? terms.and(operation.terms(call)) : terms;
  }

  private static Terms ofVariant(Call call) {
    return switch (call.variant()) {
      case ALIAS -> EqualityRule.ofAlias(call);
      case SELF -> call.operation().facet() == Facet.VALUE ? Terms.USUAL : ofSelf(call);
      case SAME_CLASS -> Terms.onlyIf(canMakeAnother(call));
      case NULL -> call.operation().facet() == Facet.VALUE ? Terms.USUAL : ofNull(call);
      case MODIFIES -> IteratorRule.ofModifyingFunction(call);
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
    Handle handle = call.handle();
    if (call.rows().isEmpty()
        || (call.operation().effect().stores()
            && (call.passesNullKey() || call.passesNullValue()))) {
      return false;
    }
    return handle.has(Facet.MAP)
        ? Subject.holds(handle.reference(), call.key(0))
        : handle.elements().contains(handle.projection().of(call.key(0), call.value(0)));
  }

  /**
   * Whether an instance with given contents can be made, and its order foreseen where that counts.
   */
  private static boolean canMakeAnother(Call call) {
    Profile profile = call.profile();
    return !profile.subject().takesContents()
        && !profile.has(Profile.Habit.PREFILLED)
        && call.store().source() == null
        && (call.handle().has(Facet.MAP) || !profile.family().hasValues())
        && (!OrderRule.headDependsOnPast(profile) || call.handle().isOrdered());
  }

  /** A collection that takes duplicates may never finish adding itself. */
  private static Terms ofSelf(Call call) {
    boolean grows =
        call.operation().effect() == Effect.INSERT && !call.profile().family().isKeyed();
    return Terms.under(Law.SELF_ARGUMENT).provided(!grows);
  }
}
