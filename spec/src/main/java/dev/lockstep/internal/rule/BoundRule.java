package dev.lockstep.internal.rule;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.operation.Terms.Aftermath;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.trait.Traits.Origin;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.CannotCheckException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * A subject may stop growing: it refuses more, drops its eldest entry, or evicts by a rule of its
 * own. A loss counts as a bound only if the size levels off, whatever the keys, and a bound excuses
 * nothing below it. Whether eviction explains a loss takes an experiment, which the runner makes.
 */
public final class BoundRule extends TraitRule {
  /** So many times the size that is sought is enough to see a cache of that size level off. */
  private static final int LONG_FILL = 4;

  /** Looking each element up in a list costs the square of its size. */
  private static final int MOST_SEARCHED = 64;

  BoundRule() {
    super(Trait.CAPACITY, Trait.MAX_SIZE, Trait.EVICTS_ELDEST, Trait.EVICTS);
  }

  @Override
  void probe(Probing probing) {
    if (probing.reach > 0) {
      seek(probing, probing.reach);
    }
    if (probing.family.hasHead() && probing.shows(() -> takesNothing(probing))) {
      throw new CannotCheckException(
          probing.subject.name()
              + " has no room for even one element, so no program can run on it. Give --create one with a capacity.");
    }
  }

  private static boolean takesNothing(Probing probing) {
    Queue<Object> queue = Unchecked.cast(probing.subject.create());
    return queue.isEmpty() && !queue.offer(probing.keys.nth(0)) && queue.isEmpty();
  }

  /** Looks for a bound below this size, and notes it, or how filling the subject went wrong. */
  public static Probing seek(Probing probing, int size) {
    int reach = Math.min(size, probing.keys.distinct());
    AtomicInteger soundSize = new AtomicInteger(1);
    Runnable look =
        () -> {
          probing
              .habits()
              .addAll(
                  probing.ask(
                      () ->
                          fill(probing, reach, soundSize)
                              ? Set.of()
                              : Set.of(Habit.LOSES_WHEN_FILLED),
                      Set.of(Habit.CRASHES_WHEN_FILLED)));
        };
    if (!probing.sandbox.finishes(look)) {
      probing.probedSize = soundSize.get();
    }
    return probing;
  }

  /** False if the subject lost or refused an element, and no bound says why. */
  private static boolean fill(Probing probing, int reach, AtomicInteger soundSize) {
    Object instance = probing.subject.create();
    for (int i = 0; i < reach; i++) {
      if (refuses(probing, instance, i)) {
        // A full collection refuses the next key too, and takes this one when it has room.
        boolean full =
            i > 0
                && refuses(probing, instance, i + 1)
                && !refuses(probing, probing.subject.create(), i);
        boolean outOfValues = probing.values.distinct() <= i && probing.family.hasValues();
        if (full) {
          probing.hold(
              outOfValues ? Trait.MAX_SIZE : Trait.CAPACITY, Math.max(1, Subject.sizeOf(instance)));
        }
        return full;
      } else if (Integer.bitCount(i + 1) == 1 && Subject.sizeOf(instance) > i) {
        soundSize.set(i + 1);
      }
    }
    // On a busy machine, a thread that evicts may not have run yet.
    int size =
        instance instanceof ConcurrentMap
            ? settledSize(probing, instance)
            : Subject.sizeOf(instance);
    return size >= reach || evicts(probing, Math.min(LONG_FILL * reach, probing.keys.distinct()));
  }

  private static boolean refuses(Probing probing, Object instance, int index) {
    try {
      probing.insertNth(instance, index);
      return false;
    } catch (RuntimeException e) {
      boolean refusal =
          e instanceof IllegalStateException
              || e instanceof IllegalArgumentException
              || Subject.isOwnException(e.getClass());
      if (refusal && !(e instanceof CancellationException)) {
        return true;
      }
      throw e;
    }
  }

  private static boolean evicts(Probing probing, int count) {
    Object instance = probing.subject.create();
    int[] sizes = sizesWhileFilling(probing, instance, count);
    int size = settledSize(probing, instance);
    int firstLoss = IntStream.range(0, count).filter(i -> sizes[i] <= i).findFirst().orElse(size);
    if (firstLoss == 0 || !hasDropped(probing, instance, count)) {
      return false;
    }
    int middle = (firstLoss + count) / 2;
    if (size != sizes[count - 1]
        || !Arrays.equals(sizes, sizesWhileFilling(probing, probing.subject.create(), count))) {
      boolean levelsOff =
          levelsOff(settledSize(probing, probing.ofSize(middle)), size, count - middle);
      if (levelsOff) {
        probing.habits().add(Habit.EVICTS_LATER);
        holdOwnRule(probing, Math.min(firstLoss, size));
      }
      return levelsOff;
    } else if (Subject.sizeOf(probing.filled(List.of(probing.keys.nth(firstLoss)))) == 0) {
      // It has no use for that key even when it is empty, so the size is not the reason.
      return false;
    }
    IntSummaryStatistics plateau = Arrays.stream(sizes, middle, count).summaryStatistics();
    // A table that is emptied whenever it fills is more likely a failed resize than a cache.
    if (!levelsOff(sizes[middle], size, count - middle)
        || plateau.getMin() * 8L < plateau.getMax()) {
      return false;
    } else if (firstLoss == size
        && Probing.keysIn(instance)
            .equals(probing.keys.first(count).subList(count - size, count))) {
      probing.hold(Trait.EVICTS_ELDEST, size);
    } else {
      holdOwnRule(probing, firstLoss);
    }
    return true;
  }

  /**
   * Notes a cache whose rule is unknown, and which held so many; 0 if it keeps nothing for sure.
   */
  private static void holdOwnRule(Probing probing, int size) {
    probing.hold(Trait.EVICTS, 0);
    if (size > 0) {
      probing.hold(Trait.MAX_SIZE, size);
    }
  }

  private static boolean levelsOff(int sizeBefore, int sizeAfter, int insertions) {
    return (sizeAfter - sizeBefore) * 16L < insertions;
  }

  private static int[] sizesWhileFilling(Probing probing, Object instance, int count) {
    int[] sizes = new int[count];
    for (int i = 0; i < count; i++) {
      probing.insertNth(instance, i);
      sizes[i] = Subject.sizeOf(instance);
    }
    return sizes;
  }

  /**
   * A subject that still finds every key has merged some, or counts wrongly, and has dropped none.
   */
  private static boolean hasDropped(Probing probing, Object instance, int count) {
    try {
      int gap = probing.family.isKeyed() ? 1 : Math.max(1, (count - 1) / MOST_SEARCHED);
      return IntStream.concat(
              IntStream.iterate(0, i -> i < count, i -> i + gap), IntStream.of(count - 1))
          .anyMatch(i -> !Subject.holds(instance, probing.keys.nth(i)));
    } catch (UnsupportedOperationException noLookup) {
      return true;
    }
  }

  /** The size once a thread that evicts in the background has caught up. */
  private static int settledSize(Probing probing, Object instance) {
    int size = Subject.sizeOf(instance);
    for (int earlier = Integer.MAX_VALUE; size < earlier; size = Subject.sizeOf(instance)) {
      earlier = size;
      probing.sandbox.pause();
    }
    return size;
  }

  /** Adds the order that a map or a set needs in order to have an eldest entry. */
  public static Traits withOrderOfEviction(Traits traits, Family family) {
    boolean lacksOne =
        traits.has(Trait.EVICTS_ELDEST)
            && family.isKeyed()
            && !traits.has(Trait.ACCESS_ORDER)
            && !traits.has(Trait.INSERTION_ORDER);
    return lacksOne ? traits.with(Trait.INSERTION_ORDER, Origin.INFERRED, 0) : traits;
  }

  /** The terms of an insertion. Even without a bound, none goes past the size that was probed. */
  static Terms ofInsertion(Call call) {
    Store store = call.store();
    int limit = Math.min(store.sizeLimit(), Profile.LARGEST_SIZE);
    Operation operation = call.operation();
    int most = operation.isBulk() ? call.step().rows().size() : operation.rows();
    if (store.size() + most <= limit || store.size() + newcomers(call) <= limit) {
      return Terms.USUAL;
    }
    Traits traits = call.profile().traits();
    if (limit == traits.number(Trait.MAX_SIZE)
        || operation.is(Mark.UNBOUND)
        || call.variant() != Variant.PLAIN
        || operation.is(Mark.LOOP)
        || !call.handle().has(Facet.WHOLE)) {
      return Terms.UNDEFINED;
    } else if (limit == traits.number(Trait.EVICTS_ELDEST)) {
      boolean atTheEnd =
          operation.facet() == Facet.MAP
              || operation.facet() == Facet.COLLECTION
              || operation.facet() == Facet.QUEUE;
      return Terms.under(Law.EVICTION).provided(atTheEnd && call.profile().order() == null);
    } else if (limit != traits.number(Trait.CAPACITY)) {
      return Terms.UNDEFINED;
    } else if (operation.isBulk()) {
      // It may throw or say false, and keep those that fit or none. A list checks its index first.
      return Terms.settled(Law.CAPACITY, Expected.RETURNS)
          .leaving(Aftermath.BOUNDED)
          .provided(!operation.takesNumbers());
    }
    Expected refusal =
        operation.is(Mark.OFFERS)
            ? new Expected.Value(false)
            : Expected.thrown(IllegalStateException.class, IllegalArgumentException.class);
    boolean insertsForSure =
        operation.is(Mark.BASIC) || operation.is(Mark.OFFERS) || operation.facet() == Facet.DEQUE;
    return Terms.settled(Law.CAPACITY, refusal).provided(insertsForSure);
  }

  private static long newcomers(Call call) {
    List<Row> rows = call.passedRows();
    Object reference = call.store().whole().reference();
    return call.profile().family().isKeyed()
        ? rows.stream()
            .map(Row::key)
            .filter(key -> !Subject.holds(reference, key))
            .distinct()
            .count()
        : rows.size();
  }

  /** Only a queue has its exception for being full laid down, and only for a single element. */
  @Override
  boolean permitsRefusal(Call call, Law law, Outcome.Thrown thrown) {
    boolean own = Subject.isOwnException(thrown.type());
    return law == Law.CAPACITY
        && (call.operation().isBulk()
            ? own
                || thrown.is(IllegalStateException.class)
                || thrown.is(IllegalArgumentException.class)
            : own && !call.profile().family().hasHead());
  }

  @Override
  boolean displaces(Profile profile) {
    return evictsInOrder(profile);
  }

  /** Whether its order decides which entry goes, so that a wrong order leads to wrong contents. */
  public static boolean evictsInOrder(Profile profile) {
    return profile.has(Trait.EVICTS_ELDEST);
  }

  /** Whether it has a capacity, and so says that it is full where others would grow or evict. */
  public static boolean canBeFull(Call call) {
    return call.profile().has(Trait.CAPACITY);
  }

  public static int remainingCapacity(Call call) {
    return call.profile().traits().number(Trait.CAPACITY) - call.handle().size();
  }
}
