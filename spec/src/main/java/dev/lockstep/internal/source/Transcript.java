package dev.lockstep.internal.source;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;

/**
 * A program as it ran, up to the step that failed. It is enough to print the program, so printing
 * never depends on the subject's failing again.
 *
 * @param after the state after the failing step
 * @param actual what that step did: fits after the word "was"
 */
public record Transcript(State after, Ruling.Objection objection, Outcome outcome, String actual) {
  public Law law() {
    return objection.law();
  }

  public Expected expected() {
    return objection.expected();
  }
}
