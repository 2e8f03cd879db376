package dev.lockstep.internal.rule;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Outcome.Grounds;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;

/**
 * A subject may refuse elements by a rule of its own. No probe can foresee which, so the runner
 * tests each refusal on new instances, and tells the grounds that it has found.
 */
public final class OwnRefusalRule {
  private OwnRefusalRule() {}

  public static boolean isDeclared(Profile profile) {
    return profile.has(Trait.REFUSES_ELEMENTS);
  }

  /**
   * A call that stores may be refused for any property of the element. A query may be refused only
   * for an element that the collection can never hold, or cannot compare with those that it holds.
   */
  public static boolean permits(Call call, Outcome.Thrown thrown) {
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
}
