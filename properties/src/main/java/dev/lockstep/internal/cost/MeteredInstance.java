package dev.lockstep.internal.cost;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.element.CountedKey;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An instance of the subject whose calls give their work: the branches taken in instrumented code,
 * and the calls made on keys. Other work inside the JDK, such as a scan of a BitSet, is not seen.
 */
final class MeteredInstance {
  private static final long MOST_WORK = 20_000_000;

  /** The work of putting a new element in, and of taking one out again. */
  record Visit(long insertion, long removal) {}

  final CountedKey.Counter onKeys = new CountedKey.Counter();
  private final BranchTrace trace = new BranchTrace();
  private final Profile profile;
  private final ElementType keys;
  private final ElementType values;
  private final Operation insertion;
  private final Operation removal;
  private long branches;

  /** The keys and the values are kept here, as the subject may hold them weakly. */
  private List<Object> heldKeys = List.of();

  private List<Object> heldValues = List.of();
  private @Nullable Object instance;
  private int size;

  MeteredInstance(Profile profile) {
    PlainCalls calls = new PlainCalls(profile.family());
    this.profile = profile;
    this.keys = Supplies.spreadKeys(profile, onKeys).orElseThrow();
    this.values = Supplies.values(profile).orElseThrow();
    this.insertion = calls.basic(BasicCall.INSERT);
    this.removal = calls.cheapRemoval();
  }

  /** Fills it and runs the measurement, which ends early if the subject fails or is too slow. */
  void measure(int count, Runnable measurement) {
    Attempt.of(
        Attempt.BRIEF,
        () -> {
          trace.during(() -> fill(count));
          trace.during(measurement);
          return true;
        });
  }

  private void fill(int count) {
    Subject subject = profile.subject();
    heldKeys = keys.first(count);
    heldValues = values.first(count);
    instance = subject.takesContents() ? subject.create(heldKeys, heldValues) : subject.create();
    size = count;
    for (int i = 0; i < count && !subject.takesContents(); i++) {
      work(insertion, heldKeys.get(i), heldValues.get(i));
    }
    drainTo(count);
  }

  /** Takes elements out one by one. Throws if the subject does not do as it is told. */
  void drainTo(int left) {
    for (; size > left; size--) {
      remove(heldKeys.get(size - 1), size - 1);
    }
    if (Subject.sizeOf(requireNonNull(instance)) != size) {
      throw new IllegalStateException("The subject does not hold what it was given");
    }
  }

  /** An equal copy of the key that came at this share of the filling. */
  Object key(int turn, int turns) {
    return keys.nth(turn * heldKeys.size() / turns);
  }

  Visit visit(int turn) {
    Object key = keys.nth(heldKeys.size() + turn);
    return new Visit(work(insertion, key, values.nth(heldKeys.size() + turn)), remove(key, size));
  }

  private long remove(Object key, int lastIndex) {
    return work(removal, profile.family().isSequence() ? lastIndex : key);
  }

  long work(Operation operation, Object... arguments) {
    return work(all -> PlainCalls.make(operation, all, arguments));
  }

  long work(Consumer<Object> call) {
    long before = total();
    if (before > MOST_WORK) {
      throw new IllegalStateException("The measurement takes longer than it is worth");
    }
    Guard.beat();
    call.accept(requireNonNull(instance));
    return total() - before;
  }

  boolean sawBranches() {
    return branches > 0;
  }

  LoopSource source() {
    return new LoopSource(profile, keys, values);
  }

  private long total() {
    trace.drain((probe, hits, distance) -> branches += Integer.toUnsignedLong(hits));
    return branches + onKeys.calls;
  }
}
