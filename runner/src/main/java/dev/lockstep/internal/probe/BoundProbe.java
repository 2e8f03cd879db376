package dev.lockstep.internal.probe;

import dev.lockstep.internal.execution.Eviction;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.time.Duration;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Fills a subject to see whether it stops growing, and how. */
final class BoundProbe {

  /** So many times the size that is sought is enough to see a cache of that size level off. */
  private static final int LONG_FILL = 4;

  /** Looking each element up in a list costs the square of its size. */
  private static final int MOST_SEARCHED = 64;

  private static final int QUIET_MILLIS = 40;

  /** Even under a budget of steps: where each insertion copies all, a fill takes minutes. */
  private static final Duration MOST_TIME = Duration.ofSeconds(30);

  /**
   * What the probe found.
   *
   * @param probedSize the size that it got to, if time ran out before it was done
   * @param habits how the subject evicts, or how filling it went wrong
   */
  record Bounds(Traits traits, int probedSize, Set<Profile.Habit> habits) {
    static final Bounds NONE = new Bounds(Traits.NONE, Integer.MAX_VALUE, Set.of());

    static Bounds of(Trait trait, int number) {
      return new Bounds(
          Traits.NONE.with(trait, Traits.Origin.INFERRED, Math.max(1, number)),
          Integer.MAX_VALUE,
          Set.of());
    }

    /** A cache whose rule is unknown, and which held this many; 0 if it keeps nothing for sure. */
    static Bounds evicting(int size, boolean later) {
      Traits limit = size > 0 ? of(Trait.MAX_SIZE, size).traits : Traits.NONE;
      return new Bounds(
          limit.with(Trait.EVICTS, Traits.Origin.INFERRED, 0),
          Integer.MAX_VALUE,
          later ? Set.of(Profile.Habit.EVICTS_LATER) : Set.of());
    }

    static Bounds failed(Profile.Habit how) {
      return new Bounds(Traits.NONE, Integer.MAX_VALUE, Set.of(how));
    }
  }

  private static final Bounds UNEXPLAINED = Bounds.failed(Profile.Habit.LOSES_WHEN_FILLED);

  private final ProbeInstances instances;
  private final int reach;
  private volatile int soundSize = 1;

  private BoundProbe(ProbeInstances instances, int size) {
    this.instances = instances;
    this.reach = Math.min(size, instances.keys.distinct());
  }

  /** Looks for a bound below this size. */
  static Bounds infer(ProbeInstances instances, int size) {
    BoundProbe probe = new BoundProbe(instances, size);
    return Deadline.within(
            timeLimit(),
            () -> instances.ask(probe::fill, Bounds.failed(Profile.Habit.CRASHES_WHEN_FILLED)))
        .orElseGet(() -> new Bounds(Traits.NONE, probe.soundSize, Set.of()));
  }

  /** How long a look may take. It leaves most of a time budget to the search. */
  static Duration timeLimit() {
    Duration share = Deadline.share(0.25);
    return share != null && share.compareTo(MOST_TIME) < 0 ? share : MOST_TIME;
  }

  /** Whether entries go while nothing is called, on a timer or at a garbage collection. */
  static Bounds inferByWaiting(ProbeInstances instances, int sizeLimit) {
    // A pause may have hidden a bound the first time, and waiting misses a quick eviction.
    Bounds again =
        sizeLimit > Profile.PROBED_SIZE ? infer(instances, Profile.PROBED_SIZE) : Bounds.NONE;
    if (again.habits().contains(Profile.Habit.EVICTS_LATER)) {
      return again;
    }
    return instances.ask(
        () -> {
          Object instance = instances.ofSize(Math.min(Profile.PROBED_SIZE, sizeLimit));
          int held = ProbeInstances.keysIn(instance).size();
          return Eviction.comesTrue(
                  () -> ProbeInstances.keysIn(instance).size() < held, Eviction.Patience.FULL)
              ? Bounds.evicting(0, true)
              : Bounds.NONE;
        },
        Bounds.NONE);
  }

  private Bounds fill() {
    Object instance = instances.subject.create();
    for (int i = 0; i < reach; i++) {
      if (refuses(instance, i)) {
        // A full collection refuses the next key too, and takes this one when it has room.
        boolean full = i > 0 && refuses(instance, i + 1) && !refuses(instances.subject.create(), i);
        boolean outOfValues = instances.values.distinct() <= i && instances.family.hasValues();
        return full
            ? Bounds.of(outOfValues ? Trait.MAX_SIZE : Trait.CAPACITY, Subject.sizeOf(instance))
            : UNEXPLAINED;
      } else if (Integer.bitCount(i + 1) == 1 && Subject.sizeOf(instance) > i) {
        soundSize = i + 1;
      }
    }
    // On a busy machine, a thread that evicts may not have run yet.
    int size = instance instanceof ConcurrentMap ? settledSize(instance) : Subject.sizeOf(instance);
    return size >= reach ? Bounds.NONE : explainLoss();
  }

  /** A loss is a bound only if the size levels off, whatever the keys. Anything else is a fault. */
  private Bounds explainLoss() {
    int count = Math.min(LONG_FILL * reach, instances.keys.distinct());
    Object instance = instances.subject.create();
    int[] sizes = sizesWhileFilling(instance, count);
    int size = settledSize(instance);
    int firstLoss = IntStream.range(0, count).filter(i -> sizes[i] <= i).findFirst().orElse(size);
    if (firstLoss == 0 || !hasDropped(instance, count)) {
      return UNEXPLAINED;
    }
    int middle = (firstLoss + count) / 2;
    if (size != sizes[count - 1]
        || !Arrays.equals(sizes, sizesWhileFilling(instances.subject.create(), count))) {
      int halfway = settledSize(instances.ofSize(middle));
      return levelsOff(halfway, size, count - middle)
          ? Bounds.evicting(Math.min(firstLoss, size), true)
          : UNEXPLAINED;
    }
    if (Subject.sizeOf(instances.of(List.of(instances.keys.nth(firstLoss)))) == 0) {
      // It has no use for that key even when it is empty, so the size is not the reason.
      return UNEXPLAINED;
    }
    IntSummaryStatistics plateau = Arrays.stream(sizes, middle, count).summaryStatistics();
    // A table that is emptied whenever it fills is more likely a failed resize than a cache.
    if (!levelsOff(sizes[middle], size, count - middle)
        || plateau.getMin() * 8L < plateau.getMax()) {
      return UNEXPLAINED;
    }
    List<Object> newest = instances.keys.first(count).subList(count - size, count);
    return firstLoss == size && ProbeInstances.keysIn(instance).equals(newest)
        ? Bounds.of(Trait.EVICTS_ELDEST, size)
        : Bounds.evicting(firstLoss, false);
  }

  private static boolean levelsOff(int sizeBefore, int sizeAfter, int insertions) {
    return (sizeAfter - sizeBefore) * 16L < insertions;
  }

  private int[] sizesWhileFilling(Object instance, int count) {
    int[] sizes = new int[count];
    for (int i = 0; i < count; i++) {
      instances.insertNth(instance, i);
      sizes[i] = Subject.sizeOf(instance);
    }
    return sizes;
  }

  /**
   * A subject that still finds every key has merged some, or counts wrongly, and has dropped none.
   */
  private boolean hasDropped(Object instance, int count) {
    try {
      int gap = instances.family.isKeyed() ? 1 : Math.max(1, (count - 1) / MOST_SEARCHED);
      return IntStream.concat(
              IntStream.iterate(0, i -> i < count, i -> i + gap), IntStream.of(count - 1))
          .anyMatch(i -> !Subject.holds(instance, instances.keys.nth(i)));
    } catch (UnsupportedOperationException noLookup) {
      return true;
    }
  }

  /** The size once a thread that evicts in the background has caught up. */
  private static int settledSize(Object instance) {
    int size = Subject.sizeOf(instance);
    for (int earlier = Integer.MAX_VALUE; size < earlier; size = Subject.sizeOf(instance)) {
      earlier = size;
      Guard.beat();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS));
    }
    return size;
  }

  private boolean refuses(Object instance, int index) {
    try {
      instances.insertNth(instance, index);
      return false;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      if (e instanceof IllegalStateException
          || e instanceof IllegalArgumentException
          || Subject.isOwnException(e.getClass())) {
        return true;
      }
      throw e;
    }
  }
}
