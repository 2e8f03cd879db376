package dev.lockstep.internal.interpreter;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.References;
import dev.lockstep.internal.model.Step;
import dev.lockstep.internal.model.Store;
import dev.lockstep.internal.model.Traversals;
import dev.lockstep.internal.model.Variant;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Level;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One program on one new subject, beside its reference, a step at a time. */
public final class ProgramRun {
  private final Profile profile;
  private final List<@Nullable Handle> handles = new ArrayList<>();
  private final List<Store> stores = new ArrayList<>();
  private final List<Object> pins = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private final Set<Law> laws = EnumSet.noneOf(Law.class);
  private final @Nullable List<Call> calls;
  private volatile @Nullable Call current;
  private boolean over;
  private int mostSteps = Integer.MAX_VALUE;

  /**
   * Makes the subject.
   *
   * @param traced whether to keep every call, for printing
   */
  public ProgramRun(Profile profile, boolean traced) {
    this.profile = profile;
    this.calls = traced ? new ArrayList<>() : null;
    Guard.beat();
    Guard.keepReserve();
    Object subject = profile.subject().create();
    Object reference = References.empty(profile);
    if (profile.has(Profile.Habit.PREFILLED)) {
      adopt(subject, reference);
    }
    register(new Store(profile, Step.ROOT, subject, reference, null).whole());
  }

  private static void adopt(Object subject, Object reference) {
    if (subject instanceof Map<?, ?> map) {
      map.entrySet().forEach(entry -> Subject.insert(reference, entry.getKey(), entry.getValue()));
    } else {
      Traversals.drain(Unchecked.collection(subject).iterator())
          .forEach(element -> Subject.insert(reference, element, null));
    }
  }

  /** Carries the step out and judges it. Null if it was skipped. */
  public @Nullable Call perform(Step step) {
    Handle handle = handle(step.target());
    if (over || handle == null) {
      return null;
    }
    Call call = new Call(step, handle, pins);
    Guard.beat();
    if (!Admission.admits(call) || !prepared(call)) {
      return null;
    }
    steps.add(step);
    if (calls != null) {
      calls.add(call);
    }
    Change change = new Change(call);
    current = call;
    call.invoke();
    Guard.beat();
    Oracle.Objection objection = Oracle.judge(call);
    change.record();
    laws.add(call.law());
    if (handle.orderLaw() != null) {
      laws.add(handle.orderLaw());
    }
    Handle made = call.made();
    if (objection != null) {
      object(new Violation(objection.law(), call, objection.expected(), steps.size() - 1));
    } else if (made != null) {
      register(made);
    }
    over |= call.endsProgram() || steps.size() >= mostSteps;
    return call;
  }

  /** Records the step of a traced run as one that never returns, without calling the subject. */
  public void presumeHang(Step step) {
    Call call = new Call(step, requireNonNull(handle(step.target())), pins);
    call.prepare();
    steps.add(step);
    calls().add(call);
    violations.add(new Violation(Law.TERMINATES, call, Expected.RETURNS, steps.size() - 1));
  }

  /** Ends the program once it has carried out this many steps. */
  public void endAfter(int mostSteps) {
    this.mostSteps = Math.min(this.mostSteps, mostSteps);
  }

  /** The laws that some step was held to. */
  public Set<Law> laws() {
    return laws;
  }

  /** An argument of the subject's own class may fail to be made; other steps will show why. */
  private static boolean prepared(Call call) {
    try {
      call.prepare();
      return true;
    } catch (RuntimeException | Error failure) {
      if (call.variant() == Variant.SAME_CLASS) {
        return false;
      }
      throw failure;
    }
  }

  /** The program goes on past a fault that leaves the subject and its reference in step. */
  private void object(Violation violation) {
    violations.add(violation);
    Call call = violation.call();
    boolean reads = call.operation().effect() == Effect.READ;
    if (violation.isOfOrderAlone() && !profile.has(Trait.EVICTS_ELDEST)) {
      call.store().loseOrder();
    } else if (violation.law() != Law.OPTIONAL_OPERATION) {
      boolean mayHaveReordered =
          profile.has(Trait.ACCESS_ORDER)
              && call.operation().facet() == Facet.MAP
              && violation.law() != Law.TO_STRING;
      over |=
          !reads
              || mayHaveReordered
              || violation.isOfOrderAlone()
              || violation.law().level(profile.traits()) == Level.CONTRACT;
    }
    if (reads && !call.handle().isContainer()) {
      call.handle().retire();
    }
  }

  private void register(Handle handle) {
    if (handle.id() == Step.UNNAMED) {
      return;
    }
    while (handles.size() <= handle.id()) {
      handles.add(null);
    }
    handles.set(handle.id(), handle);
    handle.noteRead();
    if (handle.has(Facet.WHOLE)) {
      stores.add(handle.store());
    }
  }

  public Profile profile() {
    return profile;
  }

  public @Nullable Handle handle(int id) {
    return id >= 0 && id < handles.size() ? handles.get(id) : null;
  }

  /** The subject's own store first, then those of copies. */
  public List<Store> stores() {
    return stores;
  }

  /** The steps that were carried out. */
  public List<Step> steps() {
    return steps;
  }

  /** The calls of a traced run, one for each step. */
  public List<Call> calls() {
    return requireNonNull(calls);
  }

  /** The latest call. Another thread may ask, to learn where this one is stuck. */
  public @Nullable Call current() {
    return current;
  }

  public List<Violation> violations() {
    return violations;
  }

  public boolean isOver() {
    return over;
  }
}
