package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.generate.PlanGenerator;
import dev.lockstep.internal.generate.ProgramPlan;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.shrink.Blame;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.subject.Profile;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * The planned programs of one seed, in the order that a check draws them. Unlike a check it neither
 * steers round faults nor follows coverage, so every mutant meets the same programs as the
 * unmutated code did.
 */
final class ProgramSequence {
  /** Stands for a law where no instance can be made at all. */
  static final String CREATION = "creation";

  /** Decides how far a run goes, and hears what happens on the way. */
  interface Observer {
    /** No program starts after this many steps. */
    long limit();

    /** Whether the program that reaches the limit ends there. */
    boolean cutsShort();

    /** No program past so many is run. */
    default int programs() {
      return Integer.MAX_VALUE;
    }

    boolean skips(int program);

    /** The steps are all that the run has taken, the failing one included. */
    void failed(int program, long steps, Failure failure);

    /** A program that could not start or could not be stopped. The run ends there. */
    void halted(int program, long steps, String law);
  }

  private final Profile profile;
  private final long seed;
  private final Observer observer;

  // The caller reads these where the thread that runs the programs is stuck.
  private volatile int program;
  private volatile long steps;

  ProgramSequence(Profile profile, long seed, Observer observer) {
    this.profile = profile;
    this.seed = seed;
    this.observer = observer;
  }

  /** False if a thread had to be left behind. */
  boolean run(Duration hangLimit) {
    try {
      if (Watchdog.run(hangLimit, this::playAll)) {
        return true;
      }
      observer.halted(program, steps + 1, Law.TERMINATES.id());
      return false;
    } catch (Error e) {
      if (!Guard.isHang(e) && !Guard.isFatal(e)) {
        throw e;
      }
      Law law = Guard.isHang(e) ? Law.TERMINATES : Law.SPARES_THE_JVM;
      observer.halted(program, steps + 1, law.id());
      return true;
    }
  }

  private void playAll() {
    PlanGenerator plans = new PlanGenerator(seed);
    for (int next = 0;
        steps < observer.limit() && next < Math.min(observer.limit(), observer.programs());
        next++) {
      program = next;
      ProgramPlan plan = plans.next();
      if (!observer.skips(next) && !play(plan)) {
        return;
      }
    }
  }

  private boolean play(ProgramPlan plan) {
    Guard.beat();
    ProgramRun run;
    try {
      run = new ProgramRun(profile);
    } catch (RuntimeException | AssertionError | LinkageError e) {
      observer.halted(program, steps + 1, CREATION);
      return false;
    }
    if (observer.cutsShort()) {
      run.endAfter((int) Math.min(Integer.MAX_VALUE, observer.limit() - steps));
    }
    plan.write(run, Set.of());
    long before = steps;
    for (Failure failure : Failure.of(run)) {
      observer.failed(program, before + failure.steps().size(), failure);
    }
    steps = before + run.steps().size();
    return true;
  }

  /** The failure with its blame, as a check would report it; empty if it does not come again. */
  static Optional<Failure> examine(Profile profile, Failure failure) {
    if (failure.costly()) {
      return Optional.of(failure);
    }
    Replayer replayer = Replayer.of(profile);
    return replayer.confirm(failure).map(new Blame(replayer)::of);
  }
}
