package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.oracle.Oracle;
import dev.lockstep.internal.oracle.Ruling;
import dev.lockstep.internal.oracle.State;
import dev.lockstep.internal.outcome.ElementCounts;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The licence of a cache that drops entries by a rule of its own. A failure is put down to eviction
 * only if it looks like a loss, and plain insertions of the program's elements lose some too.
 */
public final class Eviction {
  /**
   * How long to wait for a cache to evict.
   *
   * @param millis a time in which it is asked again and again
   * @param quietMillis a time after that without any call, as a call may put an expiry off
   */
  public record Patience(long millis, long quietMillis) {
    public static final Patience NONE = new Patience(0, 0);

    /** Long enough for another thread, a timer and a garbage collection. */
    public static final Patience FULL = new Patience(1500, 0);

    private static final long BRIEF_MILLIS = 15;

    /**
     * For a failure that comes in every replay of a program that takes this long. An eviction that
     * needs much longer cannot have caused it.
     */
    public static Patience forRunOf(Duration time) {
      return new Patience(BRIEF_MILLIS, Math.min(FULL.millis, 2 * time.toMillis()));
    }
  }

  private Eviction() {}

  /** Whether a loss of entries, and nothing else, could have given this result. */
  static boolean couldExplain(StepResult result, Object subject) {
    Outcome outcome = result.outcome();
    // With its key gone, a compute calls a function that it would not have called.
    boolean ofLoss =
        outcome instanceof Outcome.Returned
            || (outcome instanceof Outcome.Thrown thrown
                && (thrown.is(NoSuchElementException.class)
                    || (result.call().variant() == Variant.THROWS
                        && thrown.is(ArithmeticException.class))
                    || thrown.type() == IndexOutOfBoundsException.class));
    Call call = result.call();
    return ofLoss
        && (!call.profile().family().isKeyed()
            || (answersAsIfAbsent(result) && holdsLess(call, subject)));
  }

  /** A call on one key must give what it would give if the key were gone. */
  private static boolean answersAsIfAbsent(StepResult result) {
    Call call = result.call();
    Operation operation = call.operation();
    boolean onOneKey =
        call.handle().has(Facet.WHOLE)
            && operation.rows() > 0
            && !operation.params().contains(Param.BOUND)
            && !operation.is(Operation.Mark.LINEAR);
    State empty = Oracle.start(call.profile(), call.handle().subjectClass(), List.of());
    Expectation absent = onOneKey ? Oracle.expect(empty, call.step().withTarget(Step.ROOT)) : null;
    return absent == null || absent.judge(result.outcome()).objection() == null;
  }

  /** A change may have put back or taken out what was lost, but after a read it must be missing. */
  private static boolean holdsLess(Call call, Object subject) {
    Set<@Nullable Object> named = new HashSet<>();
    call.rows().forEach(row -> named.add(row.key()));
    try {
      if (call.store().bounds() != null) {
        return true;
      }
      List<@Nullable Object> held = Traversals.contentsOf(subject);
      List<@Nullable Object> owed = call.store().whole().elements();
      boolean lost =
          call.operation().effect() != Effect.READ
              || !ElementCounts.difference(owed, held).isEmpty();
      return lost
          && ElementCounts.difference(held, owed).stream()
              .allMatch(
                  extra ->
                      named.contains(
                          extra instanceof Map.Entry<?, ?> entry ? entry.getKey() : extra));
    } catch (RuntimeException | Error anotherFault) {
      return false;
    }
  }

  /**
   * Whether a new instance loses any of all that a program stored, if nothing else is done to it.
   */
  public static boolean overflows(State after, Patience patience) {
    return loses(after.profile(), everStored(after), patience);
  }

  /** As {@link #overflows}, for these rows. */
  public static boolean loses(Profile profile, List<Row> rows, Patience patience) {
    try {
      return !rows.isEmpty()
          && OpenInstances.closing(
              () -> {
                Object instance = Instances.filled(profile.subject(), rows);
                return comesTrue(
                    () ->
                        Subject.sizeOf(instance) < rows.size()
                            || !Subject.holds(instance, rows.get(0).key()),
                    patience);
              });
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException anotherFault) {
      return false;
    } finally {
      Reference.reachabilityFence(rows);
    }
  }

  /** Whether entries go while nothing is changed, on a timer or at a garbage collection. */
  public static boolean losesInTime(Object instance) {
    int held = Probing.keysIn(instance).size();
    return comesTrue(() -> Probing.keysIn(instance).size() < held, Patience.FULL);
  }

  private static boolean comesTrue(BooleanSupplier condition, Patience patience) {
    for (int waited = 0, pause = 1;
        waited < patience.millis;
        waited += pause, pause = Math.min(2 * pause, 100)) {
      Guard.beat();
      if (condition.getAsBoolean()) {
        return true;
      } else if (pause == 16) {
        System.gc();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
    }
    if (patience.quietMillis > 0) {
      Guard.beat();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(patience.quietMillis));
    }
    return condition.getAsBoolean();
  }

  /**
   * A key's later values come under keys of their own, so that the weights only add up. One absent
   * key that the program removed counts too, as a cache may make room for the key that it works on.
   */
  private static List<Row> everStored(State after) {
    Profile profile = after.profile();
    Set<Row> stored = new LinkedHashSet<>();
    boolean removedAnAbsentKey = false;
    State state = after.initial();
    for (State.Turn turn : after.history()) {
      Step step = turn.step();
      Expectation expectation = requireNonNull(Oracle.expect(state, step));
      Call call = expectation.call();
      Store store = call.store();
      Ruling ruling = expectation.judge(turn.outcome());
      state = ruling.next();
      if (step.operation().effect() == Effect.REPLACE
          && profile.family().hasValues()
          && store.bounds() == null) {
        stored.addAll(store.whole().rows());
      }
      if (step.operation().effect().stores() || step.operation().is(Operation.Mark.OPENS)) {
        stored.addAll(call.rows());
      }
      removedAnAbsentKey |=
          step.operation().effect() == Effect.REMOVE && !step.rows().isEmpty() && !ruling.resized();
    }
    stored.removeIf(row -> !NullRule.takes(profile, row));
    return profile.family().isKeyed()
        ? underDistinctKeys(stored, profile, removedAnAbsentKey)
        : List.copyOf(stored);
  }

  private static List<Row> underDistinctKeys(Set<Row> rows, Profile profile, boolean oneMore) {
    ElementType spareKeys = profile.keys().get(0);
    Set<@Nullable Object> used = new HashSet<>();
    rows.forEach(row -> used.add(row.key()));
    Iterator<Object> spare =
        IntStream.range(0, spareKeys.distinct())
            .mapToObj(spareKeys::nth)
            .filter(key -> !used.contains(key))
            .iterator();
    Set<@Nullable Object> seen = new HashSet<>();
    List<Row> distinct = new ArrayList<>();
    for (Row row : rows) {
      if (seen.add(row.key())) {
        distinct.add(row);
      } else if (profile.family().hasValues() && spare.hasNext()) {
        distinct.add(row.with(Row.KEY, spare.next()));
      }
    }
    if (oneMore && spare.hasNext()) {
      distinct.add(profile.plainRow(0).with(Row.KEY, spare.next()));
    }
    return distinct;
  }
}
