package dev.lockstep.internal.stress.scenario;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the oracle through the steps that make the view on which a call is made. */
public final class ViewSteps {
  private ViewSteps() {}

  /** The handle of an empty subject. */
  static Handle whole(Profile profile) {
    return requireNonNull(Oracle.start(profile, profile.type(), List.of()).handle(Step.ROOT));
  }

  /** The state in which the last of the steps is made; null if some view cannot be made. */
  public static @Nullable State before(Profile profile, List<Row> contents, List<Step> steps) {
    State state = Oracle.start(profile, profile.type(), contents);
    for (Step view : steps.subList(0, steps.size() - 1)) {
      Expectation expectation = state == null ? null : Oracle.expect(state, view);
      if (expectation == null) {
        return null;
      }
      // The judge never sees the view itself, so it is taken to be of the type that is expected.
      state =
          Stream.of(Collection.class, profile.family().type())
              .map(type -> expectation.judge(new Outcome.Made(type)))
              .filter(ruling -> ruling.objection() == null)
              .findFirst()
              .map(Ruling::next)
              .orElse(null);
    }
    return state;
  }
}
