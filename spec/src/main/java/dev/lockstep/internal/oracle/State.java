package dev.lockstep.internal.oracle;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the oracle knows after some steps. It is a value, defined by its start and its history.
 *
 * <p>Copying the reference at each step would cost its size. So a state hands its {@link Model} on
 * to the state that follows, and builds another from its history if it is asked again. A program
 * that only moves forward never pays for that. A state is for one thread at a time.
 */
public final class State {
  record Start(Profile profile, Class<?> subjectClass, List<Row> contents) {}

  /** One step of a history, with what the subject did. */
  public record Turn(Step step, Outcome outcome) {}

  private final Start start;
  private final @Nullable State previous;
  private final @Nullable Step step;
  private final @Nullable Outcome outcome;
  private @Nullable Model model;

  State(Start start) {
    this.start = start;
    this.previous = null;
    this.step = null;
    this.outcome = null;
  }

  State(State previous, Step step, Outcome outcome, Model model) {
    this.start = previous.start;
    this.previous = previous;
    this.step = step;
    this.outcome = outcome;
    this.model = model;
  }

  public Profile profile() {
    return start.profile();
  }

  /** The state before the first step. */
  public State initial() {
    return new State(start);
  }

  /** The step that has led to this state, which must not be the initial one. */
  public Step lastStep() {
    return requireNonNull(step);
  }

  /** The steps that lead to this state, the earliest first. */
  public List<Turn> history() {
    List<Turn> turns = new ArrayList<>();
    for (State each = this; each.previous != null; each = each.previous) {
      turns.add(new Turn(requireNonNull(each.step), requireNonNull(each.outcome)));
    }
    Collections.reverse(turns);
    return turns;
  }

  /** What the step of that id made, if anything. It moves on with the next step that is judged. */
  public @Nullable Handle handle(int id) {
    return model().handle(id);
  }

  /** The subject's own store first, then those of copies. */
  public List<Store> stores() {
    return model().stores();
  }

  /** The store whose exact contents a call has left open; null if all are known. */
  public @Nullable Store openStore() {
    return model().openStore();
  }

  /** The laws that some step was held to. */
  public Set<Law> laws() {
    return model().laws();
  }

  /** Whether no further step is specified. */
  public boolean isOver() {
    return model().isOver();
  }

  Model model() {
    if (model == null) {
      model = previous == null ? new Model(start) : after(history()).model();
    }
    return model;
  }

  boolean holds(Model other) {
    return model == other;
  }

  /** Gives the model up, so that it can be changed into that of a following state. */
  void release() {
    model = null;
  }

  /** The state after the first so many steps of its history. */
  public State rewoundTo(int steps) {
    return after(history().subList(0, steps));
  }

  private State after(List<Turn> turns) {
    State state = initial();
    for (Turn turn : turns) {
      state = requireNonNull(Oracle.expect(state, turn.step())).judge(turn.outcome()).next();
    }
    return state;
  }
}
