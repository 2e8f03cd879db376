package dev.lockstep.internal.oracle;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.ConstructorArguments;
import dev.lockstep.internal.copy.CopyOperations;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.oracle.Ruling.Objection;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.rule.BoundRule;
import dev.lockstep.internal.rule.FrozenRule;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.rule.OrderRule;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges one outcome, and turns the model of the state before into that of the state after. */
final class Judgement {
  private final Model model;
  private final Call call;
  private final Terms terms;
  private final Outcome outcome;
  private final Law law;
  private @Nullable Licence licence;
  private @Nullable Handle made;

  Judgement(Model model, Call call, Terms terms, Outcome outcome) {
    this.model = model;
    this.call = call;
    this.terms = terms;
    this.outcome = outcome;
    this.law = terms.lawOf(call);
  }

  Ruling rule(State before) {
    Handle receiver = call.handle();
    if (terms.disturbance() != null) {
      receiver.disturb(terms.disturbance());
    }
    Change change = Change.watch(call);
    Objection objection = objection();
    boolean resized = change != null && change.record(outcome);
    if (change == null) {
      receiver.noteCall();
    }
    model.noteApplied(law);
    Law order = receiver.orderLaw();
    if (order != null) {
      model.noteApplied(order);
    }
    if (objection != null) {
      recoverFrom(objection);
    } else if (made != null) {
      model.register(made);
    }
    if (terms.aftermath() == Aftermath.RECEIVER_SPENT) {
      receiver.retire();
    } else if (terms.aftermath() == Aftermath.UNSPECIFIED || isLastInspection()) {
      model.end();
    }
    return new Ruling(
        law, objection, licence, resized, new State(before, call.step(), outcome, model));
  }

  private boolean isLastInspection() {
    return model.openStore() != null
        && call.operation().is(Operation.Mark.CLOSING)
        && call.operation().result() == Operation.Result.ELEMENTS;
  }

  private @Nullable Objection objection() {
    Expected settled = terms.settled();
    if (outcome instanceof Outcome.Stopped stopped) {
      model.end();
      Law broken = stopped.neverEnds() ? Law.TERMINATES : Law.SPARES_THE_JVM;
      // No interface says what becomes of a call that is misused, however badly it ends.
      boolean misused =
          call.variant() == Variant.MODIFIES
              || (law == Law.CONSTRUCTOR_ARGUMENTS && CopyOperations.isNonsense(call));
      return new Objection(misused ? law : broken, Expected.RETURNS);
    } else if (outcome instanceof Outcome.ChangedArgument changed) {
      return new Objection(Law.ARGUMENT_UNCHANGED, new Expected.Unchanged(changed.before()));
    } else if (outcome instanceof Outcome.Thrown thrown
        && !call.operation().is(Operation.Mark.UNMODELLED)
        && (settled == null || !settled.permits(thrown))) {
      licence = Refusals.licence(call, law, thrown);
      if (licence != null) {
        return refusal(licence);
      }
    }
    boolean bounded = terms.aftermath() == Aftermath.BOUNDED;
    if (settled != null) {
      if (bounded) {
        leaveOpenUnfinished();
      }
      return settled.permits(outcome) ? null : mismatch(settled, null);
    } else if (!bounded) {
      return consultReference();
    }
    List<@Nullable Object> before = call.store().whole().elements();
    Objection objection = consultReference();
    model.leaveOpen(call.store(), ContentBounds.between(before, call));
    return objection;
  }

  private @Nullable Objection refusal(Licence granted) {
    if (granted != Licence.OPTIONAL_OPERATION
        && (terms.aftermath() == Aftermath.BOUNDED || Refusals.mayBePartial(call))) {
      leaveOpenUnfinished();
    }
    Law broken = Refusals.brokenConvention(call, granted, terms.settled() != null);
    return broken == null ? null : new Objection(broken, Expected.RETURNS);
  }

  /** The subject may have done any part of the work, so the reference does all of it. */
  private void leaveOpenUnfinished() {
    List<@Nullable Object> before = call.store().whole().elements();
    Object unused = answer();
    model.leaveOpen(call.store(), ContentBounds.between(before, call));
  }

  private @Nullable Objection consultReference() {
    Profile profile = call.profile();
    Handle whole = call.store().whole();
    boolean writes =
        call.operation().effect() != Effect.READ && outcome instanceof Outcome.Returned;
    Object frozen = writes && call.isFrozen() ? FrozenRule.frozenPart(whole) : null;
    if (law == Law.UNIQUE_VALUES) {
      Unchecked.map(whole.reference()).values().remove(call.value(0));
    }
    Objection objection = compare(answer());
    if (law == Law.EVICTION && whole.reference() instanceof List<?> list) {
      list.subList(0, Math.max(0, list.size() - call.store().sizeLimit())).clear();
    }
    if (frozen != null && !FrozenRule.frozenPart(whole).equals(frozen)) {
      return new Objection(
          FrozenRule.law(profile), Expected.thrown(UnsupportedOperationException.class));
    } else if (writes && NullRule.hasStoredIllegal(call)) {
      model.end();
      return NullRule.isRefusedElsewhere(call)
          ? new Objection(Law.CONSISTENT_REFUSAL, Expected.thrown(NullPointerException.class))
          : null;
    }
    return objection;
  }

  /** Runs the operation's model, which sees the reference and never the outcome. */
  private @Nullable Object answer() {
    List<Row> taken = terms.taken();
    try {
      return call.operation()
          .expect(taken == null ? call : new Call(call.step().withRows(taken), call.handle()));
    } catch (IndexOutOfBoundsException e) {
      return Expected.thrown(IndexOutOfBoundsException.class);
    } catch (RuntimeException e) {
      return Expected.thrown(e.getClass());
    }
  }

  private @Nullable Objection compare(@Nullable Object given) {
    if (outcome instanceof Outcome.Returned returned
        && call.operation().result() != Operation.Result.HANDLE
        && Objects.equals(given, returned.value())) {
      // The usual step ends here, before anything is made that only a failure needs.
      return null;
    }

    Prediction prediction = given instanceof Prediction several ? several : null;
    Object answer = prediction == null ? given : prediction.answer();
    Prediction.NearMiss nearMiss = prediction == null ? null : prediction.nearMiss();
    if (nearMiss != null && nearMiss.law() != null) {
      model.noteApplied(nearMiss.law());
    }
    Expected expected = expected(answer);
    if (!expected.permits(outcome)
        && (prediction == null || !prediction.alternative().test(outcome))) {
      return mismatch(expected, nearMiss);
    } else if (outcome instanceof Outcome.Made result && !(answer instanceof Expected)) {
      made =
          requireNonNull(call.operation().derivation())
              .derive(call.made(result.type(), requireNonNull(answer)));
    } else if (prediction != null) {
      made = prediction.transition().follow(outcome);
    }
    return null;
  }

  private Expected expected(@Nullable Object answer) {
    if (answer instanceof Expected expected) {
      return expected;
    }
    return switch (call.operation().result()) {
      case NOTHING -> Expected.RETURNS;
      case VALUE -> new Expected.Value(Traversals.copy(answer));
      case ELEMENTS -> new Expected.Elements(Unchecked.list(answer), call.handle().isOrdered());
      case HANDLE -> new Expected.Instance(requiredType(requireNonNull(answer)));
    };
  }

  private Class<?> requiredType(Object reference) {
    if (call.operation().law() == Law.COPY) {
      Adaptation adaptation = call.profile().adaptation();
      return call.operation().is(Operation.Mark.UNBOUND)
          ? Object.class
          : adaptation == null ? call.profile().checkedAs() : adaptation.declared();
    }
    return reference instanceof Map
        ? Map.class
        : reference instanceof Collection ? Collection.class : Object.class;
  }

  private Objection mismatch(Expected expected, Prediction.@Nullable NearMiss nearMiss) {
    boolean near =
        nearMiss != null
            ? nearMiss.outcomes().test(outcome)
            : expected instanceof Expected.Elements all && all.admitsInAnyOrder(outcome.value());
    if (near && nearMiss != null && nearMiss.law() != null) {
      return new Objection(nearMiss.law(), expected);
    }
    Law order = call.handle().orderLaw();
    boolean ofOrder = near && order != null && (law.isContract() || order.trait() != null);
    return new Objection(ofOrder ? requireNonNull(order) : lawAtStake(), expected, near);
  }

  /** Some outcomes break only a trait, whichever operation had them. */
  private Law lawAtStake() {
    Outcome.Thrown thrown = outcome instanceof Outcome.Thrown each ? each : null;
    if (!law.isContract()) {
      return law;
    } else if (thrown != null && thrown.is(NullPointerException.class)) {
      if (call.passesNullKey() || meets(item -> item.key() == null)) {
        return Law.NULL_KEYS;
      } else if (call.passesNullValue()
          || (call.profile().family().hasValues() && meets(item -> item.value() == null))) {
        return Law.NULL_VALUES;
      }
    }
    boolean saysFull =
        (thrown != null && thrown.is(IllegalStateException.class))
            || (call.operation().is(Operation.Mark.OFFERS)
                && Objects.equals(outcome.value(), false));
    return saysFull && call.operation().effect() == Effect.INSERT && BoundRule.canBeFull(call)
        ? Law.CAPACITY
        : law;
  }

  /**
   * Whether the call makes an instance from contents that have such an item. A library's own method
   * also meets those that it is given or that are there, as no interface says that it copes with
   * null.
   */
  private boolean meets(Predicate<Row> sought) {
    if (call.operation().is(Operation.Mark.UNBOUND)) {
      return Stream.concat(call.rows().stream(), call.store().whole().rows().stream())
          .anyMatch(sought);
    }
    return call.operation().is(Operation.Mark.OPENS)
        && ConstructorArguments.usable(call.store(), call.rows()).stream().anyMatch(sought);
  }

  /** The program goes on past a fault that leaves the subject and its reference in step. */
  private void recoverFrom(Objection objection) {
    Profile profile = call.profile();
    boolean reads = call.operation().effect() == Effect.READ;
    boolean mayHaveReordered =
        OrderRule.readsReorder(profile)
            && call.operation().facet() == Facet.MAP
            && objection.law() != Law.TO_STRING;
    if (objection.isOfOrderAlone() && !BoundRule.evictsInOrder(profile)) {
      call.store().loseOrder();
    } else if (licence == null
        && (!reads
            || mayHaveReordered
            || objection.isOfOrderAlone()
            || objection.law().isContract())) {
      model.end();
    }
    if (reads && !call.handle().isContainer()) {
      call.handle().retire();
    }
  }
}
