package dev.lockstep.internal.shrink;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Profile;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs programs again, and keeps count of the work so that shrinking has an end. */
public final class Replayer {
  /** The usual limit on the work for one fault. */
  public static final long MOST_STEPS = 1_500_000;

  /** In steps, what it costs to make a subject, and to wait for a hang. */
  private static final int START = 20;

  private static final int COSTLY = 40_000;

  /**
   * A run that allocates far more than its steps explain counts by that, as it is as much slower.
   */
  private static final int BYTES_IN_A_STEP = 512;

  private static final int LEAST_HEAVY = 1000;

  /** A failure that comes this many times running is taken to come always. */
  private static final int CONFIRMATIONS = 4;

  /** In steps, how long one program is tried: a short one runs some 15,000 times. */
  private static final int PERSISTENCE = 400_000;

  /** Once a failure has come again, a program gets this many times the longest wait for one. */
  private static final int PATIENCE = 20;

  private static final int LEAST_PERSISTENCE = 50_000;

  private static final long MOST_PERSISTENT_STEPS = 25L * PERSISTENCE;

  private final Profile profile;
  private final boolean persistent;
  private final Function<ProgramRun, List<Failure>> failuresOf;
  private final long mostSteps;
  private long spent;
  private long lastAllocated;
  private long longestWait;

  private Replayer(
      Profile profile,
      boolean persistent,
      Function<ProgramRun, List<Failure>> failuresOf,
      long mostSteps) {
    this.mostSteps = mostSteps;
    this.profile = profile;
    this.persistent = persistent;
    this.failuresOf = failuresOf;
  }

  /** One that runs each program once. */
  public static Replayer of(Profile profile) {
    return new Replayer(profile, false, Failure::of, MOST_STEPS);
  }

  /** One for failures of this law, which for the note on a legal refusal are no violations. */
  public static Replayer of(Profile profile, Law law, long mostSteps) {
    return new Replayer(
        profile,
        false,
        law == Law.INFERRED_LICENCE ? Replayer::refusalOrFailures : Failure::of,
        mostSteps);
  }

  private static List<Failure> refusalOrFailures(ProgramRun run) {
    Violation refusal = run.ownRefusal();
    return refusal == null ? Failure.of(run) : List.of(Failure.of(refusal, run));
  }

  /** One for a failure that comes only now and then, which repeats a program until it fails. */
  public static Replayer persistent(Profile profile) {
    return new Replayer(profile, true, Failure::of, MOST_PERSISTENT_STEPS);
  }

  /**
   * A persistent one for shrinking this failure. So many runs of a cache are sure to meet an
   * expiry, which must not take the place of a failure that no eviction can explain.
   */
  static Replayer persistent(Profile profile, Failure failure) {
    Predicate<Failure> counts = each -> failure.mayBeEviction() || !each.mayBeEviction();
    return new Replayer(
        profile,
        true,
        run -> Failure.of(run).stream().filter(counts).toList(),
        MOST_PERSISTENT_STEPS);
  }

  Profile profile() {
    return profile;
  }

  boolean isSpent() {
    return spent > mostSteps;
  }

  long spent() {
    return spent;
  }

  ProgramRun run(List<Step> steps) {
    long spentBefore = spent;
    long allocatedBefore = HeapGuard.allocatedByThisThread();
    spent += START;
    ProgramRun run = resume(start(), steps);
    long allocated = (HeapGuard.allocatedByThisThread() - allocatedBefore) / BYTES_IN_A_STEP;
    // One seed must give one result. So a run that has loaded classes must not count by itself, and
    // the little that depends on the JIT is rounded off.
    long heavy = Math.min(allocated, lastAllocated);
    heavy &= -(Long.highestOneBit(heavy) / 2);
    lastAllocated = allocated;
    if (heavy > LEAST_HEAVY && heavy > 4 * (spent - spentBefore)) {
      // A tighter limit leaves as much room for this, or a subject that is costly to make would
      // have its faults left half shrunk, and each would come back under other names.
      spent += heavy * Math.min(mostSteps, MOST_STEPS) / MOST_STEPS;
    }
    return run;
  }

  /** The search reports a factory that fails now and then, so a replay just asks it again. */
  private ProgramRun start() {
    for (int tries = 1; ; tries++) {
      try {
        return new ProgramRun(profile);
      } catch (RuntimeException e) {
        if (tries == CONFIRMATIONS || e instanceof CancellationException) {
          throw e;
        }
      }
    }
  }

  ProgramRun resume(ProgramRun run, List<Step> steps) {
    int known = run.violations().size();
    for (int i = 0; i < steps.size() && !run.isOver(); i++) {
      run.perform(steps.get(i));
      spent += steps.get(i).hasSeries() ? steps.get(i).work() : 1 + steps.get(i).rows().size();
    }
    if (run.violations().size() > known) {
      Outcome outcome = run.violations().get(run.violations().size() - 1).result().outcome();
      boolean costly =
          outcome == Outcome.Stopped.TIMED_OUT || outcome == Outcome.Stopped.OUT_OF_HEAP;
      spent += costly ? COSTLY : outcome == Outcome.Stopped.ENDLESS ? COSTLY / 10 : 0;
    }
    return run;
  }

  /** The result of the first attempt that has one; null if none has. */
  <T> @Nullable T attempt(Supplier<@Nullable T> attempt) {
    long start = spent;
    T result = attempt.get();
    while (result == null && persistent && spent - start < persistence()) {
      result = attempt.get();
    }
    if (result != null) {
      longestWait = Math.max(longestWait, spent - start);
    }
    return result;
  }

  private long persistence() {
    return longestWait == 0
        ? PERSISTENCE
        : Math.min(PERSISTENCE, Math.max(LEAST_PERSISTENCE, PATIENCE * longestWait));
  }

  public List<Failure> failures(List<Step> steps) {
    return failures(steps, failure -> true);
  }

  /** The failures of the first run that has a wanted one. */
  List<Failure> failures(List<Step> steps, Predicate<Failure> wanted) {
    List<Failure> found =
        attempt(
            () -> {
              List<Failure> all = failuresOnce(steps);
              return all.stream().anyMatch(wanted) ? all : null;
            });
    return found == null ? List.of() : found;
  }

  List<Failure> failuresOnce(List<Step> steps) {
    return failuresOf.apply(run(steps));
  }

  /**
   * A failure within the program that comes every time. Where a subject's order depends on chance,
   * so does the way in which a long program notices damage, but the damage itself may be certain.
   */
  public Optional<Failure> reliableIn(Failure failure) {
    Stream<Failure> damage = Stream.of(failure).map(each -> new Blame(this).of(each));
    return Stream.concat(failuresOnce(failure.steps()).stream(), damage)
        .flatMap(each -> confirm(each).stream())
        .findFirst();
  }

  /** The same failure once more; empty if it does not come every time. */
  public Optional<Failure> confirm(Failure failure) {
    Optional<Failure> again = Optional.of(failure);
    for (int i = 0; i < (failure.costly() ? 1 : CONFIRMATIONS) && again.isPresent(); i++) {
      again = failuresOnce(again.get().steps()).stream().filter(failure::isLike).findFirst();
    }
    return again;
  }
}
