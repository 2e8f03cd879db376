package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.vocabulary.Variant;
import org.jspecify.annotations.Nullable;

/**
 * One call on the subject, and what came of it.
 *
 * @param outcome what the oracle is told
 * @param returned the very object that the subject returned
 */
record SubjectCall(
    Call call, Outcome outcome, @Nullable Object returned, @Nullable Throwable thrown) {
  /**
   * Null if an argument of the subject's own class could not be made, as other steps will show why,
   * or if this instance is of a class that lacks the method.
   */
  static @Nullable SubjectCall make(Expectation expectation, SubjectObjects objects) {
    Call call = expectation.call();
    if (call.operation().is(Operation.Mark.UNBOUND)
        && !call.operation().receiverType().isInstance(objects.objectOf(call.handle()))) {
      return null;
    } else if (call.variant() != Variant.SAME_CLASS) {
      return invoke(expectation, call, objects.argumentsOf(call), objects);
    }
    int open = OpenInstances.mark();
    try {
      Arguments arguments = sameClassArguments(call, objects);
      return arguments == null ? null : invoke(expectation, call, arguments, objects);
    } finally {
      OpenInstances.closeSince(open);
    }
  }

  private static @Nullable Arguments sameClassArguments(Call call, SubjectObjects objects) {
    try {
      return objects.argumentsOf(call);
    } catch (RuntimeException | Error faulty) {
      return null;
    }
  }

  private static SubjectCall invoke(
      Expectation expectation, Call call, Arguments arguments, SubjectObjects objects) {
    Operation operation = call.operation();
    Object receiver = objects.objectOf(call.handle());
    ArgumentWatch watch = ArgumentWatch.start(call, arguments);
    Object returned = null;
    Outcome outcome = null;
    Throwable thrown = null;
    try {
      returned = operation.apply(receiver, arguments);
      if (operation.returnsNext()) {
        objects.moveOn(call.handle(), requireNonNull(returned));
      }
      returned = operation.result() == Operation.Result.NOTHING ? null : returned;
      outcome = returning(call, expectation.question(), returned, objects);
    } catch (Throwable anything) {
      if (anything instanceof OutOfMemoryError) {
        HeapGuard.releaseReserve();
      }
      thrown = anything;
    }
    // A blocked call that the watchdog interrupts may return, or throw anything.
    if (Guard.isOverdue() && !(thrown instanceof OutOfMemoryError)) {
      thrown = new Guard.Hang();
    }
    if (thrown != null) {
      outcome = throwing(expectation, thrown, objects);
    }
    Outcome changed =
        watch == null || outcome instanceof Outcome.Stopped ? null : watch.change(objects);
    return changed == null
        ? new SubjectCall(call, requireNonNull(outcome), returned, thrown)
        : new SubjectCall(call, changed, returned, null);
  }

  private static Outcome returning(
      Call call,
      Terms.@Nullable Question question,
      @Nullable Object returned,
      SubjectObjects objects) {
    Operation operation = call.operation();
    if (operation.result() == Operation.Result.HANDLE && returned != null) {
      if (operation.law() == Law.COPY
          && returned != objects.objectOf(call.handle())
          && !operation.params().contains(Param.FACTORY)) {
        OpenInstances.track(returned);
      }
      return new Outcome.Made(returned.getClass());
    } else if (returned == null && question == null) {
      return Outcome.Returned.NULL;
    }

    return new Outcome.Returned(
        operation.result() == Operation.Result.VALUE ? Traversals.copy(returned) : returned,
        answer(call, question, returned, objects));
  }

  private static @Nullable Object answer(
      Call call,
      Terms.@Nullable Question question,
      @Nullable Object returned,
      SubjectObjects objects) {
    return question == null
        ? null
        : question.ask(
            objects.objectOf(call.handle()), objects.objectOf(call.store().whole()), returned);
  }

  private static Outcome throwing(
      Expectation expectation, Throwable thrown, SubjectObjects objects) {
    if (thrown instanceof Deadline.PassedException late) {
      throw late;
    } else if (Guard.isHang(thrown)) {
      return thrown instanceof Traversals.EndlessError
          ? Outcome.Stopped.ENDLESS
          : Outcome.Stopped.TIMED_OUT;
    } else if (thrown instanceof OutOfMemoryError) {
      return Outcome.Stopped.OUT_OF_HEAP;
    } else if (Guard.isFatal(thrown)) {
      return thrown instanceof Guard.Exit ? Outcome.Stopped.EXITED : Outcome.Stopped.OUT_OF_STACK;
    } else if (expectation.call().operation().is(Operation.Mark.UNMODELLED)) {
      return new Outcome.Thrown(
          thrown.getClass(),
          Crashes.isCrash(thrown) ? Outcome.Grounds.UNKNOWN : Outcome.Grounds.DELIBERATE,
          answer(expectation.call(), expectation.question(), null, objects));
    }
    Outcome.Thrown bare = new Outcome.Thrown(thrown.getClass(), Outcome.Grounds.UNKNOWN);
    // Finding the grounds takes experiments, so it is left out where they cannot matter.
    return expectation.permitsRefusal(bare)
            || (bare.is(IllegalArgumentException.class)
                && (expectation.call().rows().isEmpty() || expectation.hasWrongBounds()))
        ? bare
        : new Outcome.Thrown(thrown.getClass(), RefusalExperiment.grounds(expectation, thrown));
  }
}
