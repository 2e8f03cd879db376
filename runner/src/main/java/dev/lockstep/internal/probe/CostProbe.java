package dev.lockstep.internal.probe;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Finds out how large a subject's programs and numbers can be. It counts branches and allocated
 * bytes, which do not depend on the load. Work in the JDK's classes shows only in the thread's
 * time, so that has limits too, which lie far from both the cheap designs and the costly ones.
 */
final class CostProbe {
  private static final int SMALL = 512;
  private static final int LARGE = Profile.PROBED_SIZE;

  /** Allocating so many bytes counts as one branch. */
  private static final int BYTES_IN_A_BRANCH = 16;

  // The limits are on storing, finding and removing one element.
  private static final long MOST_BRANCHES = 10_000;
  private static final long MOST_NANOS = 50_000;

  /** The cost stays level in a table or a tree, and rises 16 times in a search. */
  private static final int MOST_RISE = 5;

  // Up to these it may rise as it likes. Moving part of an array stays well below them.
  private static final long FEW_BRANCHES = 500;
  private static final long FEW_NANOS = 4_000;

  /** A trial can be slow by chance, or because its code is not compiled yet, but never fast. */
  private static final int TRIALS = 3;

  private static final int SMALL_NUMBER = 1 << 10;
  private static final int LARGE_NUMBER = 1 << 22;

  /** Less than one pass over all numbers takes, and far more than any work on one element. */
  private static final long NANOS_OF_A_PASS = 4_000_000;

  private record Cost(long branches, long bytes, long nanos) {
    long counted() {
      return branches + bytes / BYTES_IN_A_BRANCH;
    }
  }

  private final Probing probing;
  private final BranchTrace trace = new BranchTrace();
  private long branches;

  CostProbe(Probing probing) {
    this.probing = probing;
  }

  /** Notes whether the subject can be given loops of thousands of calls, and be grown. */
  void inferScale(int sizeLimit) {
    probing.infer(Habit.QUICK, () -> isQuick(Math.min(SMALL, sizeLimit)));
    if (sizeLimit > LARGE && probing.habits().contains(Habit.QUICK)) {
      probing.infer(Habit.GROWS_CHEAPLY, this::growsCheaply);
    }
  }

  private boolean isQuick(int size) {
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      Cost cost = ofAnElement(size);
      if (cost.counted() <= MOST_BRANCHES && cost.nanos <= MOST_NANOS) {
        return true;
      }
    }
    return false;
  }

  private boolean growsCheaply() {
    long smallNanos = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIALS; trial++) {
      Cost large = ofAnElement(LARGE);
      Cost small = ofAnElement(SMALL);
      smallNanos = Math.min(smallNanos, small.nanos);
      if (!staysLevel(small.counted(), large.counted(), FEW_BRANCHES, MOST_BRANCHES)) {
        return false;
      } else if (staysLevel(smallNanos, large.nanos, FEW_NANOS, MOST_NANOS)) {
        return true;
      }
    }
    return false;
  }

  private static boolean staysLevel(long small, long large, long few, long most) {
    return large <= Math.min(most, Math.max(few, MOST_RISE * small));
  }

  /** A small instance is made many times over, so that measuring it adds little. */
  private Cost ofAnElement(int size) {
    List<Object> keys = probing.keys.first(size);
    int rounds = Math.max(1, SMALL / size);
    return cost(() -> IntStream.range(0, rounds).forEach(round -> cycle(keys)), rounds * size);
  }

  private void cycle(List<Object> keys) {
    Object instance = probing.filled(keys);
    for (Object key : probing.family.isKeyed() ? keys : List.of()) {
      Guard.beat();
      boolean unused = Subject.holds(instance, key);
    }
    // The search makes the same calls, and reports a refusal or a fault.
    Probing.thrownBy(() -> empty(instance, keys));
    OpenInstances.close(instance);
  }

  /** Takes the elements out as the long programs do. */
  private static void empty(Object instance, List<Object> keys) {
    for (int left = keys.size(); left > 0; left--) {
      Guard.beat();
      if (instance instanceof Map<?, ?> map) {
        map.remove(keys.get(left - 1));
      } else if (instance instanceof Set<?> set) {
        set.remove(keys.get(left - 1));
      } else if (instance instanceof List<?> list) {
        list.remove(left - 1);
      } else if (instance instanceof Queue<?> queue) {
        queue.poll();
      }
    }
  }

  /** Notes whether its memory or time grows with its greatest number, as a bit vector's does. */
  void inferMagnitude(List<ElementType> keys) {
    for (ElementType type : keys) {
      if (type.equals(ElementType.INTEGER) || type.equals(ElementType.LONG)) {
        // The bytes are half of what one bit for each number takes.
        probing.infer(
            Habit.COST_FOLLOWS_MAGNITUDE,
            () ->
                grows(type, LARGE_NUMBER, Cost::bytes, LARGE_NUMBER / 16)
                    || grows(type, 4 * LARGE_NUMBER, Cost::nanos, NANOS_OF_A_PASS));
      }
    }
  }

  /** It must show in every trial, as the first also pays for loading classes. */
  private boolean grows(ElementType type, int large, ToLongFunction<Cost> meter, long least) {
    return IntStream.range(0, TRIALS)
        .allMatch(
            trial ->
                2 * meter.applyAsLong(ofHolding(type, SMALL_NUMBER)) + least
                    < meter.applyAsLong(ofHolding(type, large)));
  }

  private Cost ofHolding(ElementType type, int number) {
    return cost(
        () -> {
          Object instance = probing.filled(List.of(KeyFamily.narrow(number, type.type())));
          int unused = Subject.sizeOf(instance) + Probing.keysIn(instance).size();
        },
        1);
  }

  private Cost cost(Runnable work, int elements) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long bytes = HeapGuard.allocatedByThisThread();
    long nanos = threads.getCurrentThreadCpuTime();
    trace.during(work);
    nanos = threads.getCurrentThreadCpuTime() - nanos;
    bytes = HeapGuard.allocatedByThisThread() - bytes;
    branches = 0;
    trace.drain((probe, hits, distance) -> branches += Integer.toUnsignedLong(hits));
    return new Cost(branches / elements, bytes / elements, nanos / elements);
  }
}
