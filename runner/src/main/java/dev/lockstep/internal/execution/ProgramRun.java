package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Licence;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One program on one new subject, a step at a time. The oracle judges each outcome. */
public final class ProgramRun {
  private final Profile profile;
  private final Consumer<StepResult> listener;
  private final SubjectObjects objects = new SubjectObjects();
  private final List<Step> steps = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private State state;
  private @Nullable StepResult latest;
  private @Nullable Violation ownRefusal;

  /** The thread that gives up on this one has seen the beat that follows each write. */
  private @Nullable Expectation pending;

  private int mostSteps = Integer.MAX_VALUE;
  private BooleanSupplier mustEnd = () -> false;
  private boolean evicted;
  private int work;
  private int peakSize;
  private int largestSize;

  /** Makes the subject. */
  public ProgramRun(Profile profile) {
    this(profile, result -> {});
  }

  /** Makes the subject, and will tell the listener of each step that is carried out. */
  public ProgramRun(Profile profile, Consumer<StepResult> listener) {
    this.profile = profile;
    this.listener = listener;
    Guard.beat();
    HeapGuard.keepReserve();
    OpenInstances.closeOld();
    Object subject = profile.subject().create();
    objects.put(Step.ROOT, subject);
    state =
        Oracle.start(
            profile,
            Adapter.unwrap(subject).getClass(),
            profile.has(Profile.Habit.PREFILLED) ? rowsOf(subject) : List.of());
  }

  /** What the instance holds, in its order. */
  public static List<Row> rowsOf(Object subject) {
    List<Row> items = new ArrayList<>();
    for (Object element : Traversals.contentsOf(subject)) {
      items.add(
          subject instanceof Map && element instanceof Map.Entry<?, ?> entry
              ? Row.of(entry.getKey(), entry.getValue())
              : Row.of(element, null));
    }
    return items;
  }

  /** Carries the step out and has it judged. Null if it was skipped. */
  public @Nullable StepResult perform(Step step) {
    Expectation expectation = expectation(step);
    if (expectation == null) {
      return null;
    }
    pending = expectation;
    Guard.beat();
    SubjectCall made = SubjectCall.make(expectation, objects);
    Guard.beat();
    if (made == null) {
      return null;
    }
    steps.add(made.call().step());
    Ruling ruling = expectation.judge(made.outcome());
    state = ruling.next();
    StepResult result = new StepResult(made.call(), made.outcome(), ruling);
    latest = result;
    if (ruling.objection() != null) {
      object(
          new Violation(
              result, ruling.objection(), made.thrown(), steps.size() - 1, mayBeEviction(result)));
    } else if (ruling.licence() == Licence.OWN_RULE && ownRefusal == null) {
      Ruling.Objection remark = new Ruling.Objection(Law.INFERRED_LICENCE, Expected.RETURNS);
      ownRefusal = new Violation(result, remark, made.thrown(), steps.size() - 1, false);
    } else {
      Object returned = step.id() == Step.UNNAMED ? null : made.returned();
      Handle handle = returned == null ? null : state.handle(step.id());
      if (returned != null && handle != null) {
        Adaptation adaptation =
            handle.has(Facet.WHOLE) ? handle.store().profile().adaptation() : null;
        objects.put(
            step.id(), adaptation == null ? returned : adaptation.adapter().apply(returned));
      }
      noteSize(made.call(), ruling);
    }
    work += step.work();
    listener.accept(result);
    return result;
  }

  /** What the step may do if it is carried out now; null if it would be skipped. */
  public @Nullable Expectation expectation(Step step) {
    return isCutShort() ? null : Oracle.expect(state, step);
  }

  /** As {@link #perform}; if the step leaves the contents open, it inspects them too. */
  public @Nullable StepResult performAndInspect(Step step) {
    StepResult result = perform(step);
    Store open = result == null ? null : state.openStore();
    if (open != null) {
      mostSteps = Integer.MAX_VALUE;
      Audit.of(open, step.rows()).forEach(this::perform);
    }
    return result;
  }

  /** A size counts once the subject has later shown the right size or contents. */
  private void noteSize(Call call, Ruling ruling) {
    Law law = call.operation().law();
    if (ruling.resized() && call.store().bounds() == null) {
      peakSize = Math.max(peakSize, call.store().size());
    } else if (law == Law.SIZE || law == Law.TRAVERSAL) {
      largestSize = Math.max(largestSize, Math.max(peakSize, call.store().size()));
    }
  }

  private boolean mayBeEviction(StepResult result) {
    return profile.has(Trait.EVICTS)
        && Eviction.couldExplain(result, objects.adapted(result.call().store().whole()));
  }

  private void object(Violation violation) {
    if (violation.mayBeEviction() && Eviction.overflows(state, Eviction.Patience.NONE)) {
      evicted = true;
    } else {
      violations.add(violation);
    }
  }

  /** Takes the call in progress for one that never returns. It is for the thread that gave up. */
  public @Nullable Violation giveUp() {
    Expectation expectation = pending;
    if (expectation == null) {
      return null;
    }
    Call call = expectation.call();
    Ruling ruling = expectation.judge(Outcome.Stopped.TIMED_OUT);
    steps.clear();
    ruling.next().history().forEach(turn -> steps.add(turn.step()));
    return new Violation(
        new StepResult(call, Outcome.Stopped.TIMED_OUT, ruling),
        requireNonNull(ruling.objection()),
        null,
        steps.size() - 1,
        false);
  }

  /** Ends the program once it has carried out this many steps. */
  public void endAfter(int mostSteps) {
    this.mostSteps = Math.min(this.mostSteps, mostSteps);
  }

  /** Ends the program once the condition holds. */
  public void endWhen(BooleanSupplier condition) {
    mustEnd = condition;
  }

  public Profile profile() {
    return profile;
  }

  public @Nullable Handle handle(int id) {
    return state.handle(id);
  }

  /** The subject's own instance, as opposed to a copy or a view. */
  public Object subject() {
    return objects.objectOf(stores().get(0).whole());
  }

  /** The subject's own store first, then those of copies. */
  public List<Store> stores() {
    return state.stores();
  }

  /** The laws that some step was held to. */
  public Set<Law> laws() {
    return state.laws();
  }

  /** The steps that were carried out. */
  public List<Step> steps() {
    return steps;
  }

  /** The {@linkplain Step#work work} of the steps that were carried out. */
  public int work() {
    return work;
  }

  /** The result of the latest step that was carried out. */
  public @Nullable StepResult latest() {
    return latest;
  }

  public List<Violation> violations() {
    return violations;
  }

  /**
   * The first step that the subject declined by a rule of its own, which is legal but worth a note.
   */
  public @Nullable Violation ownRefusal() {
    return ownRefusal;
  }

  /** The most elements that the subject was seen to hold. */
  public int largestSize() {
    return largestSize;
  }

  public boolean isOver() {
    return isCutShort() || state.isOver();
  }

  private boolean isCutShort() {
    return evicted || steps.size() >= mostSteps || mustEnd.getAsBoolean();
  }
}
