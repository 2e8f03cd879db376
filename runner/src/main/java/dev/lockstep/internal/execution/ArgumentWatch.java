package dev.lockstep.internal.execution;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notices when a subject changes a collection or a map that it was given to read. */
final class ArgumentWatch {
  private final Call call;
  private final int position;
  private final Object argument;
  private final List<@Nullable Object> before;

  private ArgumentWatch(Call call, int position, Object argument) {
    this.call = call;
    this.position = position;
    this.argument = argument;
    // Reading an argument of the subject's class ahead of the call could heal its lazy state.
    this.before =
        Traversals.contentsOf(
            isOfSubjectClass() ? call.arguments(Side.PRINTED).object(position) : argument);
  }

  /** Null if the call has no such argument. */
  static @Nullable ArgumentWatch start(Call call, Arguments arguments) {
    int position = call.operation().readOnlyParam();
    Object argument =
        position < 0 || call.variant() == Variant.SELF ? null : arguments.object(position);
    return argument instanceof Collection || argument instanceof Map
        ? new ArgumentWatch(call, position, argument)
        : null;
  }

  /** Null if the argument is as it was. */
  @Nullable Outcome change(SubjectObjects objects) {
    if (!isOfSubjectClass()) {
      List<@Nullable Object> after = Traversals.contentsOf(argument);
      return before.equals(after) ? null : new Outcome.ChangedArgument(before, after);
    }
    try {
      Expected.Elements same = new Expected.Elements(before, call.profile().family().isSequence());
      List<@Nullable Object> after = Traversals.contentsOf(argument);
      // If one that was never passed to the call is wrong too, the call is not to blame.
      boolean changed =
          !same.admits(after)
              && !call.profile().has(Profile.Habit.EVICTS_LATER)
              && same.admits(Traversals.contentsOf(objects.argumentsOf(call).object(position)));
      return changed ? new Outcome.ChangedArgument(before, after) : null;
    } catch (RuntimeException | Error faultForAnotherStep) {
      return null;
    }
  }

  private boolean isOfSubjectClass() {
    return call.variant() == Variant.SAME_CLASS;
  }
}
