package dev.lockstep.internal.stress.scenario;

import com.sun.management.ThreadMXBean;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the sizes at which a subject resizes: there, one insertion allocates far more. */
public final class GrowthProbe {
  private static final int REACH = 64;
  private static final int SMALLEST = 3;
  private static final int TRIALS = 6;
  private static final int NOTABLE_BYTES = 32;

  private GrowthProbe() {}

  /**
   * The first size at which it resizes, and that of the largest resize. Empty if it grows evenly.
   */
  public static List<Integer> sizes(Profile profile) {
    List<Object> keys =
        InitialStates.scattered(profile, Math.min(REACH, profile.traits().sizeLimit()));
    if (keys.size() <= SMALLEST
        || profile.has(Profile.Habit.PREFILLED)
        || !(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
        || !threads.isThreadAllocatedMemorySupported()) {
      return List.of();
    }
    // The least cost of several trials counts, because the first trial loads classes and some
    // structures, such as skip lists, allocate at random.
    long[] cost = new long[keys.size()];
    Arrays.fill(cost, Long.MAX_VALUE);
    for (int trial = 0; trial < TRIALS; trial++) {
      Object instance = profile.subject().create();
      try {
        for (int size = 0; size < cost.length; size++) {
          Guard.beat();
          Object value = profile.values().get(0).nth(size);
          long before = threads.getCurrentThreadAllocatedBytes();
          Subject.insert(instance, keys.get(size), value);
          cost[size] = Math.min(cost[size], threads.getCurrentThreadAllocatedBytes() - before);
        }
      } finally {
        OpenInstances.close(instance);
      }
    }
    long usual = Arrays.stream(cost).sorted().toArray()[cost.length / 2];
    List<Integer> steps =
        IntStream.range(SMALLEST, cost.length)
            .filter(size -> cost[size] > 2 * usual + NOTABLE_BYTES)
            .boxed()
            .toList();
    return Stream.concat(
            steps.stream().limit(1),
            steps.stream().max(Comparator.comparingLong(size -> cost[size])).stream())
        .distinct()
        .toList();
  }
}
