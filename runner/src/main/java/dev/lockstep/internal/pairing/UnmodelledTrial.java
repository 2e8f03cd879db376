package dev.lockstep.internal.pairing;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.execution.Crashes;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.StepResult;
import dev.lockstep.internal.execution.ThrowSite;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Licence;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.End;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.unmodelled.CallPlan;
import dev.lockstep.internal.unmodelled.ResultUse;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One call of a method without a meaning, in a short program of its own, and what came of it. */
final class UnmodelledTrial {
  private static final int SIBLING = 2;
  private static final int RESULT = 3;

  /** So many elements are put in afterwards, which is more than a small table takes. */
  private static final int FURTHER = 20;

  /** How a trial ended. */
  enum End {
    NOT_CALLED,
    RETURNED,
    REFUSED,

    /** It crashed, or left something that disagrees with itself. */
    BROKE,

    /**
     * It wants other types than its signature says. Or the subject now refuses to be read, or has
     * another order than the reference can have.
     */
    MISUSED,
    STOPPED,
    WAITED,
    STARTED_A_THREAD
  }

  private final ProgramRun run;
  private final Profile profile;
  private final Operation operation;
  private final @Nullable Handle main;
  private boolean refused;

  End end = End.NOT_CALLED;
  List<Row> before = List.of();
  List<Row> after = List.of();
  @Nullable Object result;

  /** How many elements the result has; -1 if it is nothing that has any. */
  int resultSize = -1;

  boolean resultAgrees = true;
  boolean threw;
  boolean stopped;

  /** Fills an instance. It takes the profile that has the operation. */
  UnmodelledTrial(Profile profile, Operation operation, List<Row> contents) {
    this.profile = profile;
    this.operation = operation;
    this.run = new ProgramRun(profile);
    this.main =
        PairingTrial.filled(run, profile.subject().takesContents() ? 1 : Step.ROOT, contents);
  }

  int size() {
    return main == null ? 0 : main.size();
  }

  /** Some methods work on the slot that the latest lookup has found. */
  UnmodelledTrial lookingUp(Row absent) {
    if (main != null) {
      Audit.of(main.store(), List.of(absent)).forEach(run::perform);
    }
    return this;
  }

  /** Makes the call, and then a full comparison. Its sibling, if it takes one, holds the rows. */
  UnmodelledTrial call(List<Row> rows, int[] numbers) {
    if (main == null
        || !isSound()
        || (operation.params().contains(Param.SIBLING)
            && PairingTrial.filled(run, SIBLING, rows) == null)) {
      return this;
    }
    before = main.rows();
    AtomicBoolean started = new AtomicBoolean();
    // A new thread inherits this on the thread that makes it, so no other thread can be mistaken
    // for it.
    ThreadLocal<Boolean> alarm =
        new InheritableThreadLocal<>() {
          @Override
          protected Boolean childValue(Boolean parent) {
            started.set(true);
            return parent;
          }
        };
    alarm.set(true);
    long waits = waits();
    StepResult made =
        run.perform(
            Step.of(RESULT, main.id(), operation, rows, Variant.PLAIN, numbers)
                .withResults(any -> SIBLING));
    alarm.remove();
    stopped = made != null && made.outcome() instanceof Outcome.Stopped;
    if (started.get() || waits() > waits) {
      end = started.get() ? End.STARTED_A_THREAD : End.WAITED;
    } else if (made != null) {
      threw = made.outcome() instanceof Outcome.Thrown;
      end = judged(made.outcome());
    }
    after = main.rows();
    return this;
  }

  private static long waits() {
    return ManagementFactory.getThreadMXBean()
        .getThreadInfo(Thread.currentThread().getId())
        .getWaitedCount();
  }

  private End judged(Outcome outcome) {
    if (outcome instanceof Outcome.Stopped) {
      return outcome == Outcome.Stopped.EXITED ? End.BROKE : End.STOPPED;
    } else if (outcome instanceof Outcome.Thrown thrown
        && thrown.is(CallPlan.UnmadeArgumentException.class)) {
      return End.NOT_CALLED;
    } else if (!isSound()) {
      return crash(run.violations().get(run.violations().size() - 1).thrown());
    }
    result = outcome.value();
    auditAll();
    Violation first = run.violations().isEmpty() ? null : run.violations().get(0);
    if (first == null || first.isOfOrderAlone()) {
      return outcome instanceof Outcome.Returned ? End.RETURNED : End.REFUSED;
    }
    Throwable thrown = first.thrown();
    boolean refuses =
        thrown instanceof RuntimeException
            && ThrowSite.isDeliberate(thrown)
            && !(thrown instanceof IndexOutOfBoundsException
                || thrown instanceof NoSuchElementException);
    return refuses || first.law() == Law.SORTED_ORDER ? End.MISUSED : End.BROKE;
  }

  private static End crash(@Nullable Throwable thrown) {
    return thrown instanceof ClassCastException ? End.MISUSED : End.BROKE;
  }

  /** Uses the result up. */
  UnmodelledTrial counting() {
    using(
        () ->
            resultSize =
                Optional.ofNullable(ResultUse.elements(result)).map(List::size).orElse(-1));
    return this;
  }

  /** Uses the result up. A size that is no collection's may count something else. */
  UnmodelledTrial checking() {
    using(() -> resultAgrees = ResultUse.check(result).equals(ResultUse.CONSISTENT));
    return this;
  }

  private void using(Runnable use) {
    try {
      use.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError | LinkageError e) {
      resultSize = Math.max(0, resultSize);
      end = Crashes.isCrash(e) ? crash(e) : end;
    }
  }

  /** What the result holds, if it has become an instance that later steps can call. */
  @Nullable List<Row> kept() {
    Handle made = run.handle(RESULT);
    return made == null ? null : made.rows();
  }

  /**
   * Whether every instance still follows its reference, through insertions, lookups and removals.
   */
  boolean goesOn() {
    List<Row> further = PairingTrial.items(profile, FURTHER + 1, 50);
    for (Store store : List.copyOf(run.stores())) {
      int id = store.whole().id();
      // A shallow copy shares its storage only until one of the two grows.
      store.whole().rows().stream()
          .limit(profile.isFrozen() ? 0 : 1)
          .forEach(row -> perform(Step.of(id, Catalog.removal(profile.family()), row)));
      auditAll();
      for (Row row : profile.isFrozen() ? List.<Row>of() : further.subList(1, further.size())) {
        perform(Step.of(id, Catalog.insertion(profile.family()), row));
      }
      auditAll();
      for (Operation own : Repertoire.of(profile).operations()) {
        if (own.effect() == Effect.READ && own.rows() == 1 && !own.isBulk()) {
          perform(Step.of(id, own, further.get(0)));
        }
      }
      for (Row row : profile.isFrozen() ? List.<Row>of() : further.subList(0, FURTHER / 2)) {
        perform(Step.of(id, Catalog.removal(profile.family()), row));
      }
      auditAll();
    }
    return main != null && !main.isRetired() && run.violations().isEmpty() && !refused;
  }

  private void perform(Step step) {
    StepResult made = run.perform(step);
    refused |= made != null && made.ruling().licence() == Licence.OWN_RULE;
  }

  private void auditAll() {
    List.copyOf(run.stores()).forEach(store -> Audit.of(store, List.of()).forEach(run::perform));
  }

  private boolean isSound() {
    return run.violations().stream().allMatch(Violation::isOfOrderAlone);
  }
}
