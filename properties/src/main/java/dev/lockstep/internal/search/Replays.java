package dev.lockstep.internal.search;

import dev.lockstep.internal.execution.Eviction;
import dev.lockstep.internal.guard.Allowance;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.shrink.Replayer;
import dev.lockstep.internal.subject.Profile;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a failing subject under the watchdog, with limits that tighten as its faults show.
 */
final class Replays {
  /** Long enough for a first call that loads classes. */
  static final Duration HANG_LIMIT = Duration.ofSeconds(1);

  /** Each replay of a hang waits this long, and shrinking one takes dozens. */
  static final Duration SHRINKING_A_HANG = Duration.ofMillis(60);

  private static final Duration HANG_LIMIT_ONCE_SEEN = Duration.ofMillis(100);
  private static final long GREEDY_BYTES = (long) Outcome.Stopped.MOST_MEGABYTES << 20;

  private final Profile profile;
  private int stuckThreads;
  private boolean sawHang;

  private boolean sawFullHeap;
  private boolean confirmedFullHeap;

  Replays(Profile profile) {
    this.profile = profile;
  }

  /** The same failure once more, with a full heap noted; null if it does not always come. */
  @Nullable Failure confirm(Failure failure) {
    boolean fullHeap = failure.costly() && !failure.isTimeOut();
    sawFullHeap |= fullHeap;
    // The search has waited patiently for its first hang, so that one needs no more than a repeat.
    Duration limit =
        !failure.isTimeOut() ? Watchdog.PATIENT : sawHang ? SHRINKING_A_HANG : HANG_LIMIT;
    Failure again = confirm(failure, limit);
    confirmedFullHeap |= again != null && fullHeap;
    return again;
  }

  void noteHang() {
    sawHang = true;
  }

  boolean sawHang() {
    return sawHang;
  }

  @Nullable Failure confirm(Failure failure, Duration limit) {
    return ask(limit, () -> Replayer.of(profile).confirm(failure)).orElse(null);
  }

  /**
   * Once a hang or a full heap is known, the limits are so tight that a sound call may meet them.
   */
  boolean mayBeDueToLimits(Failure failure) {
    return failure.isTimeOut() ? sawHang : failure.costly() && confirmedFullHeap;
  }

  /** Whether the subject's eviction explains a failure that does not always come. */
  boolean isEviction(Failure failure) {
    return isEviction(failure, () -> Eviction.Patience.FULL);
  }

  /** The same for one that always comes, as it does if the program itself outlasts an expiry. */
  boolean isEvictionInEveryRun(Failure failure) {
    return profile.has(Profile.Habit.EVICTS_LATER)
        && isEviction(failure, () -> Eviction.Patience.forRunOf(timeOfARun(failure)));
  }

  private boolean isEviction(Failure failure, Supplier<Eviction.Patience> patience) {
    return failure.mayBeEviction()
        && ask(
                Watchdog.PATIENT,
                () -> Optional.of(Eviction.overflows(failure.transcript().after(), patience.get())))
            .orElse(false);
  }

  private Duration timeOfARun(Failure failure) {
    long start = System.nanoTime();
    Replayer.of(profile).failures(failure.steps());
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Empty also if the work was cut off. */
  <T> Optional<T> ask(Duration limit, Supplier<Optional<T>> work) {
    AtomicReference<T> answer = new AtomicReference<>();
    run(limit, () -> work.get().ifPresent(answer::set));
    return Optional.ofNullable(answer.get());
  }

  void run(Duration limit, Runnable work) {
    try {
      stuckThreads += Watchdog.run(allowance(limit), work) ? 0 : 1;
    } catch (Error e) {
      // The subject's fault has struck outside its own call; what was learnt so far stands.
      if (!Guard.isHang(e) && !Guard.isFatal(e)) {
        throw e;
      }
    }
  }

  /** The limits for a call of the search. */
  Allowance searchAllowance() {
    return allowance(sawHang ? HANG_LIMIT_ONCE_SEEN : Watchdog.PATIENT);
  }

  /** Filling a heap takes seconds, so after the first time a call is stopped well short of that. */
  private Allowance allowance(Duration time) {
    return sawFullHeap ? new Allowance(time, GREEDY_BYTES) : Allowance.of(time);
  }

  void noteStuckThread() {
    stuckThreads++;
  }

  int stuckThreads() {
    return stuckThreads;
  }

  /** Whether a hang or a full heap is known, which may strike anywhere. */
  boolean sawRunaway() {
    return sawHang || confirmedFullHeap || stuckThreads > 0;
  }
}
