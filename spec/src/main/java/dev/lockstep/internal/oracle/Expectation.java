package dev.lockstep.internal.oracle;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one step may do in one state: the permitted outcomes, each with the state that follows, and
 * the law at stake. It is immutable, and may be asked about any number of outcomes.
 */
public final class Expectation {
  private final State before;
  private final Model model;
  private final Call call;
  private final Terms terms;

  Expectation(State before, Model model, Call call, Terms terms) {
    this.before = before;
    this.model = model;
    this.call = call;
    this.terms = terms;
  }

  /** The step with its receiver as it is before the call, to make or print arguments from. */
  public Call call() {
    return current().call;
  }

  public Law law() {
    return terms.lawOf(call);
  }

  /**
   * What to ask the subject after the call, for {@link Outcome.Returned#answer}; null if nothing.
   */
  public Terms.@Nullable Question question() {
    return terms.question();
  }

  /** Whether the exact contents are still specified once the call has returned as it should. */
  public boolean leavesContentsKnown() {
    return terms.aftermath().compareTo(Terms.Aftermath.BOUNDED) < 0;
  }

  /** Whether the call may be declined with this exception, and the contents left as they are. */
  public boolean permitsRefusal(Outcome.Thrown thrown) {
    Expected settled = terms.settled();
    return (settled != null && settled.permits(thrown))
        || Refusals.licence(call(), law(), thrown) != null;
  }

  /** Whether the call asks for a range whose bounds are wrong, whatever the subject's own rules. */
  public boolean hasWrongBounds() {
    Call current = call();
    if (current.operation().law() != Law.RANGE
        || current.operation().result() != Operation.Result.HANDLE) {
      return false;
    }
    try {
      return current.operation().expect(current) instanceof Prediction prediction
          && prediction.answer() instanceof Expected.Throws;
    } catch (RuntimeException refused) {
      return refused instanceof IllegalArgumentException;
    }
  }

  /** An exception by which a sound subject may decline the call because of its arguments. */
  public Optional<Class<?>> foreseenRefusal() {
    return Refusals.foreseen(call(), law());
  }

  /** Whether the outcome is permitted, and the state that follows it. */
  public Ruling judge(Outcome outcome) {
    Expectation current = current();
    before.release();
    return new Judgement(current.model, current.call, current.terms, outcome).rule(before);
  }

  /** Judging an outcome uses the model up, so a later question starts from the state again. */
  private Expectation current() {
    return before.holds(model) ? this : requireNonNull(Oracle.expect(before, call.step()));
  }
}
