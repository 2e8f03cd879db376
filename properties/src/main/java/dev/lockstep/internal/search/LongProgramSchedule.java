package dev.lockstep.internal.search;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.generate.CodeConstants;
import dev.lockstep.internal.generate.LongProgram;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.shrink.Failure;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Decides when the programs of tens of thousands of calls are run, and when they cost too much. */
final class LongProgramSchedule {
  /** They wait for this many steps, so that they can steer round shallow faults. */
  private static final int FIRST = 300_000;

  private static final int GAP = 2_000_000;

  /** A call that compares so many pairs of elements may take seconds, and be sound. */
  private static final long MANY_PAIRS = 4_000_000;

  private final Profile profile;
  private final SplittableRandom seeds;
  private long next;
  private @Nullable String tooSlow;

  LongProgramSchedule(Profile profile, long seed) {
    this.profile = profile;
    this.seeds = new SplittableRandom(~seed);
    // Identity hash codes change with the JVM, so only a loop is sure to fail again in another.
    this.next = profile.comparesByIdentity() ? 0 : FIRST;
  }

  /** The programs that are due once so many steps are spent. */
  List<LongProgram> due(long spent, CodeConstants constants) {
    if (spent < next
        || tooSlow != null
        || profile.has(Trait.REFUSES_ELEMENTS)
        || profile.has(Trait.EVICTS)) {
      return List.of();
    }
    next += GAP;
    return LongProgram.allFor(profile, constants, seeds);
  }

  /**
   * Whether the failure may be no fault: at the largest sizes, a sound call may take quadratic time
   * or more memory than there is. If so, no more long programs are due.
   */
  boolean excuses(Failure failure, int largestSize) {
    Operation operation = failure.site().operation();
    boolean mayBeOnlyCostly =
        failure.costly()
            && largestSize > Profile.PROBED_SIZE
            && (!failure.isTimeOut()
                || failure.site().narrowed()
                || operation.is(Mark.SEARCHES)
                || (operation.is(Mark.LINEAR) && !operation.is(Mark.LOOP)));
    mayBeOnlyCostly |=
        failure.isTimeOut() && !operation.effect().stores() && pairsIn(failure) > MANY_PAIRS;
    if (mayBeOnlyCostly) {
      tooSlow = failure.operation();
    }
    return mayBeOnlyCostly;
  }

  /** The receiver's size times the argument's. Any instance counts as large as the largest. */
  private static long pairsIn(Failure failure) {
    Step step = failure.last();
    long size =
        failure.transcript().after().stores().stream().mapToInt(Store::size).max().orElse(0);
    if (step.operation().params().contains(Param.SIBLING) || step.variant() == Variant.SELF) {
      return size * size;
    }
    return step.operation().is(Mark.LOOP) ? 0 : size * step.rows().size();
  }

  /** The call that ran out of time or memory at the largest size, if one did. */
  Optional<String> tooSlow() {
    return Optional.ofNullable(tooSlow);
  }
}
