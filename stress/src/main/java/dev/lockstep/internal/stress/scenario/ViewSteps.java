package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the oracle through the steps that make the view on which a call is made. */
public final class ViewSteps {
  private ViewSteps() {}

  /** The state in which the last of the steps is made; null if some view cannot be made. */
  public static @Nullable State before(Profile profile, List<Row> contents, List<Step> steps) {
    State state = Oracle.start(profile, profile.type(), contents);
    for (Step view : steps.subList(0, steps.size() - 1)) {
      Expectation expectation = Oracle.expect(state, view);
      if (expectation == null) {
        return null;
      }
      Ruling ruling = expectation.judge(new Outcome.Made(Collection.class));
      if (ruling.objection() != null) {
        ruling = expectation.judge(new Outcome.Made(Map.class));
      }
      if (ruling.objection() != null) {
        return null;
      }
      state = ruling.next();
    }
    return state;
  }
}
