package dev.lockstep.internal.oracle;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Outcome.Grounds;
import dev.lockstep.internal.sorted.Ranges;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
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
              || call.profile().has(Trait.NO_ITERATOR);
      return optional ? Licence.OPTIONAL_OPERATION : null;
    }
    boolean illegal = thrown.is(IllegalArgumentException.class);
    boolean mistyped = thrown.is(ClassCastException.class);
    if ((illegal || mistyped || thrown.is(NullPointerException.class)) && passesIllegalNull(call)) {
      return Licence.NULL_ELEMENT;
    } else if ((illegal || mistyped) && passesForeigner(call)) {
      return Licence.FOREIGN_TYPE;
    } else if ((illegal && isRuledOut(call, law))
        || (law == Law.CAPACITY && saysFull(call, thrown))) {
      return Licence.KNOWN_LIMIT;
    }
    return followsOwnRule(call, thrown) ? Licence.OWN_RULE : null;
  }

  /** Only a queue has its exception for being full laid down, and only for a single element. */
  private static boolean saysFull(Call call, Outcome.Thrown thrown) {
    boolean own = Subject.isOwnException(thrown.type());
    return call.operation().isBulk()
        ? own || thrown.is(IllegalStateException.class) || thrown.is(IllegalArgumentException.class)
        : own && !call.profile().family().hasHead();
  }

  /**
   * A call that stores may be refused for any property of the element. A query may be refused only
   * for an element that the collection can never hold, or cannot compare with those that it holds.
   */
  private static boolean followsOwnRule(Call call, Outcome.Thrown thrown) {
    Grounds grounds = thrown.grounds();
    if (grounds.compareTo(Grounds.CLASHING_ELEMENT) < 0
        || call.profile().has(Habit.MUST_TAKE_ALL)) {
      return false;
    }
    boolean stores =
        call.operation().effect().stores() || call.operation().is(Operation.Mark.OPENS);
    boolean ineligible = grounds == Grounds.INELIGIBLE_ELEMENT;
    if (thrown.is(NullPointerException.class)) {
      return ineligible;
    }
    return thrown.is(ClassCastException.class)
        || ((stores || ineligible)
            && (thrown.is(IllegalArgumentException.class) || Subject.isOwnException(thrown.type())))
        || (stores
            && thrown.is(IllegalStateException.class)
            && !call.profile().family().hasValues());
  }

  /**
   * The exception by which a repaired subject might decline the call, for a reproducer to allow.
   */
  static Optional<Class<?>> foreseen(Call call, Law law) {
    if (passesIllegalNull(call)) {
      return Optional.of(NullPointerException.class);
    } else if (passesForeigner(call)) {
      return Optional.of(ClassCastException.class);
    }
    return isRuledOut(call, law) ? Optional.of(IllegalArgumentException.class) : Optional.empty();
  }

  /**
   * The convention that a legal refusal breaks; null if none.
   *
   * @param owed whether the call had to fail in some way
   */
  static @Nullable Law brokenConvention(Call call, Licence licence, boolean owed) {
    if (licence == Licence.OPTIONAL_OPERATION) {
      boolean odd = call.operation().effect() != Effect.READ && !owed && !isFixedByDesign(call);
      return odd ? Law.OPTIONAL_OPERATION : null;
    }
    Profile like = call.profile().like();
    return like != null && !owed && isLacking(like, licence, call) ? Law.NEEDLESS_REFUSAL : null;
  }

  private static boolean isFixedByDesign(Call call) {
    Profile profile = call.profile();
    // A subject that is to be like a class cannot plead a trait that was only inferred.
    boolean snapshots =
        profile.like() == null
            ? profile.has(Trait.SNAPSHOT_ITERATORS)
            : profile.traits().promises(Trait.SNAPSHOT_ITERATORS);
    return call.isFrozen()
        || profile.has(Trait.NO_ITERATOR)
        || (snapshots && !call.handle().isContainer());
  }

  /** Whether the class that the subject is to be like does without this licence. */
  private static boolean isLacking(Profile like, Licence licence, Call call) {
    // What a bulk call does with an ineligible element depends on which side it traverses.
    boolean asks = !call.operation().effect().stores() && !call.operation().isBulk();
    return switch (licence) {
      case OWN_RULE -> !call.profile().has(Trait.REFUSES_ELEMENTS);
      // If that class takes null and the subject does not, the user has denied the trait.
      case NULL_ELEMENT ->
          asks
              && like.has(Habit.ANSWERS_FOR_NULL)
              && !like.has(Trait.NULL_KEYS)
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

  /** Whether the reference, having made the call, holds a null that the subject does not take. */
  static boolean hasStoredIllegalNull(Call call) {
    if (!call.operation().effect().stores() || !passesIllegalNull(call)) {
      return false;
    }
    Profile profile = call.profile();
    Object reference = call.store().whole().reference();
    return reference instanceof PriorityQueue
        || (!profile.has(Trait.NULL_KEYS) && Subject.holds(reference, null))
        || (!profile.has(Trait.NULL_VALUES)
            && reference instanceof Map<?, ?> map
            && map.containsValue(null));
  }

  /** Whether null is refused at all. A user may deny the trait of a subject that has it. */
  static boolean refusesNullElsewhere(Call call) {
    boolean key = !call.profile().has(Trait.NULL_KEYS) && call.passesNullKey();
    return !call.profile().has(key ? Habit.TAKES_NULL_KEYS : Habit.TAKES_NULL_VALUES);
  }

  private static boolean passesIllegalNull(Call call) {
    Profile profile = call.profile();
    return (!profile.has(Trait.NULL_KEYS) && call.passesNullKey())
        || (!profile.has(Trait.NULL_VALUES) && call.passesNullValue());
  }

  private static boolean passesForeigner(Call call) {
    return call.variant() == Variant.FOREIGN && call.operation().facet() != Facet.VALUE;
  }

  private static boolean isRuledOut(Call call, Law law) {
    boolean outOfRange =
        call.operation().effect().stores()
            && call.handle().isNarrowed()
            && call.operation().passesKeys(call.handle().projection())
            && call.passedRows().stream()
                .anyMatch(item -> Ranges.excludes(call.handle(), item.key()));
    return law == Law.UNIQUE_VALUES
        || law == Law.UNIQUE_ELEMENTS
        || outOfRange
        || (call.isFrozen() && call.operation().effect() == Effect.INSERT);
  }
}
