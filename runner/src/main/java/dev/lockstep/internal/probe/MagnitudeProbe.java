package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.subject.Subject;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Finds a subject whose memory or time grows with its greatest number, as a bit vector's does. */
final class MagnitudeProbe {
  private static final int SMALL = 1 << 10;
  private static final int LARGE = 1 << 22;

  /** Half of what one bit for each number takes. */
  private static final long LEAST_BYTES = LARGE / 16;

  /** Less than one pass over all numbers takes, and far more than any work on one element. */
  private static final long LEAST_NANOS = 4_000_000;

  private static final int TRIALS = 3;

  private MagnitudeProbe() {}

  static boolean costFollowsMagnitude(ProbeInstances instances, List<ElementType> keys) {
    return keys.stream()
        .filter(type -> type.equals(ElementType.INTEGER) || type.equals(ElementType.LONG))
        .anyMatch(
            type ->
                instances.shows(
                    () -> {
                      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
                      return grows(
                              instances, type, LARGE, HeapGuard::allocatedByThisThread, LEAST_BYTES)
                          || grows(
                              instances,
                              type,
                              4 * LARGE,
                              threads::getCurrentThreadCpuTime,
                              LEAST_NANOS);
                    }));
  }

  /** It must show in every trial, as the first also pays for loading classes. */
  private static boolean grows(
      ProbeInstances instances, ElementType type, int large, LongSupplier meter, long least) {
    return IntStream.range(0, TRIALS)
        .allMatch(
            trial ->
                2 * cost(instances, type, SMALL, meter) + least
                    < cost(instances, type, large, meter));
  }

  private static long cost(
      ProbeInstances instances, ElementType type, int number, LongSupplier meter) {
    Object key = type.equals(ElementType.LONG) ? (Object) (long) number : (Object) number;
    long start = meter.getAsLong();
    Object instance = instances.of(List.of(key));
    int unused = Subject.sizeOf(instance) + ProbeInstances.keysIn(instance).size();
    return meter.getAsLong() - start;
  }
}
