package dev.lockstep.internal.interpreter;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Operation.Result;

/**
 * A step whose outcome the reference does not permit.
 *
 * @param position the index of the step among those that the run performed
 */
public record Violation(Law law, Call call, Expected expected, int position) {
  /** What the subject did: fits after the word "was". */
  public String actual() {
    Throwable thrown = call.thrown();
    if (law == Law.TERMINATES || (thrown != null && Guard.isHang(thrown))) {
      return "a call that never ends";
    } else if (thrown != null) {
      return thrown instanceof Guard.Exit ? "" + thrown.getMessage() : Literals.text(thrown);
    }
    Result result = call.operation().result();
    boolean mute = result == Result.NOTHING || (result == Result.HANDLE && call.returned() != null);
    return mute ? "a normal return" : Literals.text(call.result());
  }

  /** Whether only the order is wrong, and no interface fixes that order. */
  public boolean isOfOrderAlone() {
    return call.isOrderFault() && law.trait() != null;
  }
}
