package dev.lockstep.internal.probe;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Finds out whether a subject can be given loops of thousands of calls, and be filled to the
 * largest size. Work in the JDK's classes cannot be counted, so it measures the thread's time,
 * against limits that lie far from both the cheap designs and the costly ones.
 */
final class ScaleProbe {
  private static final int SMALL = 512;
  private static final int LARGE = Profile.PROBED_SIZE;

  /** For each element, to store, find and remove it. A hash table takes a hundredth of this. */
  private static final long MOST_NANOS = 20_000;

  /** No warming up would bring this below the limit, and each trial of it takes a second. */
  private static final long HOPELESS_NANOS = 5 * MOST_NANOS;

  /** The cost of an element stays level in a table or a tree, and rises 16 times in a search. */
  private static final int MOST_RISE = 5;

  /** A trial can be slow by chance, or because its code is not compiled yet, but never fast. */
  private static final int TRIALS = 6;

  private final ProbeInstances instances;

  private ScaleProbe(ProbeInstances instances) {
    this.instances = instances;
  }

  static Set<Habit> infer(ProbeInstances instances, int sizeLimit) {
    ScaleProbe probe = new ScaleProbe(instances);
    return instances.ask(() -> probe.measure(sizeLimit), Set.of());
  }

  private Set<Habit> measure(int sizeLimit) {
    Set<Habit> habits = EnumSet.noneOf(Habit.class);
    long small = Long.MAX_VALUE;
    long large = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIALS; trial++) {
      long filled = 0;
      for (int size = Math.min(SMALL, sizeLimit); filled < SMALL; filled += size) {
        small = Math.min(small, nanosForEach(size));
      }
      if (small <= MOST_NANOS) {
        habits.add(Habit.QUICK);
        if (sizeLimit <= LARGE) {
          break;
        }
        large = Math.min(large, nanosForEach(LARGE));
        small = Math.min(small, nanosForEach(SMALL));
        if (trial > 0 && large <= Math.min(MOST_NANOS, MOST_RISE * small)) {
          habits.add(Habit.GROWS_CHEAPLY);
          break;
        } else if (trial > 0 && large > HOPELESS_NANOS) {
          break;
        }
      }
    }
    return habits;
  }

  /** Takes the elements out as the long programs do. */
  private void empty(Object instance, List<Object> keys) {
    try {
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
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException refusedOrFaulty) {
      // The search makes the same calls, and reports them.
    }
  }

  private long nanosForEach(int size) {
    List<Object> keys = instances.keys.first(size);
    int open = OpenInstances.mark();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Object instance = instances.of(keys);
    for (Object key : instances.family.isKeyed() ? keys : List.of()) {
      Guard.beat();
      boolean unused = Subject.holds(instance, key);
    }
    empty(instance, keys);
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    OpenInstances.closeSince(open);
    return nanos / size;
  }
}
