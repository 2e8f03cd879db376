package dev.lockstep.internal.oracle;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Outcome.Grounds;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.rule.OwnRefusalRule;
import dev.lockstep.internal.rule.TraitRules;
import dev.lockstep.internal.sorted.Ranges;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows when the Javadoc lets a collection decline a call. */
final class Refusals {
  private Refusals() {}

  /** What allows the subject to throw this; null if nothing does. */
  static @Nullable Licence licence(Call call, Law law, Outcome.Thrown thrown) {
    Operation operation = call.operation();
    if (thrown.is(UnsupportedOperationException.class)) {
      boolean optional =
          operation.effect() != Effect.READ
              || operation.law() == Law.COPY
              || TraitRules.explainUnsupported(call);
      return optional ? Licence.OPTIONAL_OPERATION : null;
    }
    boolean illegal = thrown.is(IllegalArgumentException.class);
    boolean mistyped = thrown.is(ClassCastException.class);
    if ((illegal || mistyped || thrown.is(NullPointerException.class))
        && NullRule.isIllegal(call)) {
      return Licence.NULL_ELEMENT;
    } else if ((illegal || mistyped) && passesForeigner(call)) {
      return Licence.FOREIGN_TYPE;
    } else if (isRuledOut(call, law, thrown)) {
      return Licence.KNOWN_LIMIT;
    }
    return OwnRefusalRule.permits(call, thrown) ? Licence.OWN_RULE : null;
  }

  /**
   * The exception by which a repaired subject might decline the call, for a reproducer to allow.
   */
  static Optional<Class<?>> foreseen(Call call, Law law) {
    if (NullRule.isIllegal(call)) {
      return Optional.of(NullPointerException.class);
    } else if (passesForeigner(call)) {
      return Optional.of(ClassCastException.class);
    }
    // A full subject owes its refusal, so a reproducer expects that and does not just allow it.
    Outcome.Thrown illegal = new Outcome.Thrown(IllegalArgumentException.class, Grounds.UNKNOWN);
    return law != Law.CAPACITY && isRuledOut(call, law, illegal)
        ? Optional.of(IllegalArgumentException.class)
        : Optional.empty();
  }

  /**
   * The convention that a legal refusal breaks; null if none.
   *
   * @param owed whether the call had to fail in some way
   */
  static @Nullable Law brokenConvention(Call call, Licence licence, boolean owed) {
    if (licence == Licence.OPTIONAL_OPERATION) {
      boolean odd =
          call.operation().effect() != Effect.READ && !owed && !TraitRules.explainUnsupported(call);
      return odd ? Law.OPTIONAL_OPERATION : null;
    }
    Profile like = call.profile().like();
    return like != null && !owed && isLacking(like, licence, call) ? Law.NEEDLESS_REFUSAL : null;
  }

  /** Whether the class that the subject is to be like does without this licence. */
  private static boolean isLacking(Profile like, Licence licence, Call call) {
    // What a bulk call does with an ineligible element depends on which side it traverses.
    boolean asks = !call.operation().effect().stores() && !call.operation().isBulk();
    return switch (licence) {
      case OWN_RULE -> !OwnRefusalRule.isDeclared(call.profile());
      // If that class takes null and the subject does not, the user has denied the trait.
      case NULL_ELEMENT ->
          asks
              && like.has(Habit.ANSWERS_FOR_NULL)
              && !NullRule.takes(like, Row.KEY)
              && !call.passesNullValue();
      case FOREIGN_TYPE -> asks && like.has(Habit.ANSWERS_FOR_FOREIGN_KEYS);
      case OPTIONAL_OPERATION, KNOWN_LIMIT -> false;
    };
  }

  /** Whether a refusal may come with part of the work done. */
  static boolean mayBePartial(Call call) {
    Operation operation = call.operation();
    boolean many =
        operation.isBulk()
            ? operation.effect() == Effect.REMOVE || call.rows().size() > 1
            : operation.is(Operation.Mark.LINEAR) && operation.rows() > 1;
    return many && operation.effect() != Effect.READ;
  }

  private static boolean passesForeigner(Call call) {
    return call.variant() == Variant.FOREIGN && call.operation().facet() != Facet.VALUE;
  }

  /** Whether a trait or the range of a view rules the call's elements out. */
  private static boolean isRuledOut(Call call, Law law, Outcome.Thrown thrown) {
    return TraitRules.permitRefusal(call, law, thrown)
        || (thrown.is(IllegalArgumentException.class)
            && call.operation().effect().stores()
            && call.handle().isNarrowed()
            && call.operation().passesKeys(call.handle().projection())
            && call.passedRows().stream()
                .anyMatch(row -> Ranges.excludes(call.handle(), row.key())));
  }
}
