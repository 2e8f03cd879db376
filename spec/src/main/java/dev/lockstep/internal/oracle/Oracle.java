package dev.lockstep.internal.oracle;

import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one judge of what a collection may do. It is a pure function from a {@link State} and a step
 * to an {@link Expectation}: asking changes nothing, so any state can be asked any number of times,
 * and of the subject it sees only each {@link Outcome}.
 */
public final class Oracle {
  private Oracle() {}

  /**
   * The state before the first step.
   *
   * @param subjectClass the class of the instance, which decides the methods that it has
   * @param contents what it holds from the start, in its order
   */
  public static State start(Profile profile, Class<?> subjectClass, List<Row> contents) {
    return new State(new State.Start(profile, subjectClass, List.copyOf(contents)));
  }

  /** What the step may do; null if nothing is specified of it in this state. */
  public static @Nullable Expectation expect(State before, Step step) {
    Model model = before.model();
    Handle handle = model.handle(step.target());
    if (handle == null || !model.allows(step, handle)) {
      return null;
    }
    Call call = new Call(Repertoire.spelling(handle, step), handle);
    Terms terms = Admission.terms(call);
    return terms.isDefined() ? new Expectation(before, model, call, terms) : null;
  }
}
