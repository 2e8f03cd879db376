package dev.lockstep.internal.cost;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.guard.Guard;

/**
 * Counts work without a clock: the branches taken in instrumented code, and the calls made on keys.
 * Other work inside the JDK, such as a scan of a BitSet, is not seen.
 */
final class WorkMeter {
  /** Ends a measurement that would take longer than it is worth. */
  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final long MOST_WORK = 20_000_000;

  final CountedKey.Counter onKeys = new CountedKey.Counter();
  private final BranchTrace trace = new BranchTrace();
  private long branches;

  /** Runs a measurement with this meter counting. False if it fails or takes too much work. */
  boolean completes(Runnable measurement) {
    return Measurement.of(
            () -> {
              trace.during(measurement);
              return true;
            })
        .isPresent();
  }

  /** The work of one call. */
  long of(Runnable call) {
    long before = total();
    if (before > MOST_WORK) {
      throw new Exhausted();
    }
    Guard.beat();
    call.run();
    return total() - before;
  }

  boolean sawBranches() {
    return branches > 0;
  }

  private long total() {
    trace.drain((probe, hits, distance) -> branches += Integer.toUnsignedLong(hits));
    return branches + onKeys.calls;
  }
}
