package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.CountedKey;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the work of each {@link CheapCall} in two states: small against large, and new against
 * drained. The allowance is wide, so that no logarithm comes near it.
 */
final class WorkGrowth implements CostCheck {
  /** A call that takes too much work in one state, for what it takes in another. */
  record Cliff(CheapCall call, Past cheap, long cheapWork, Past dear, long dearWork) {
    long allowance() {
      return FACTOR * cheapWork + SLACK;
    }
  }

  private static final int FACTOR = 8;
  private static final int SLACK = 32;
  private static final int SMALL = 128;

  /** The first is for a subject that is too slow to reach the second. */
  private static final List<Integer> LARGE = List.of(2048, 32_768);

  /** What a drain leaves, in turn: a cliff may need some elements, or none. */
  private static final List<Integer> LEFT = List.of(8, 0);

  private final Profile profile;
  private final LoopSource source;
  private final List<CheapCall> calls;
  private final Map<Past, List<Long>> work = new ConcurrentHashMap<>();

  /** The instance is a small one, which has been filled and asked for a key. */
  private WorkGrowth(Profile profile, MeteredInstance small) {
    this.profile = profile;
    this.source = small.source();
    // A map that only searches an array claims no speed. Among numbers, its order gives it away.
    boolean hashes =
        source.keys().type() == CountedKey.Sortable.class
            ? small.onKeys.hashed
            : !profile.has(Trait.INSERTION_ORDER);
    this.calls = CheapCall.of(source, profile.family().isKeyed() && (hashes || profile.isSorted()));
    work.put(Past.filled(SMALL), medians(small));
  }

  /** Empty if the subject cannot be grown, or none of its code is instrumented. */
  static Optional<WorkGrowth> of(Profile profile) {
    if (profile.sizeLimit() <= LARGE.get(0)
        // Whether its handler is instrumented would depend on the checks that came before.
        || Proxy.isProxyClass(profile.type())
        || profile.comparesByIdentity()
        || profile.has(Profile.Habit.COST_FOLLOWS_MAGNITUDE)
        || Supplies.values(profile).isEmpty()
        || Supplies.spreadKeys(profile, new CountedKey.Counter()).isEmpty()) {
      return Optional.empty();
    }
    Operation lookUp = new PlainCalls(profile.family()).basic(BasicCall.CONTAINS);
    MeteredInstance small = new MeteredInstance(profile);
    AtomicReference<WorkGrowth> tried = new AtomicReference<>();
    small.measure(
        SMALL,
        () -> {
          small.work(lookUp, small.key(0, 1));
          if (small.sawBranches()) {
            tried.set(new WorkGrowth(profile, small));
          }
        });
    return Optional.ofNullable(tried.get());
  }

  @Override
  public List<Law> laws() {
    return profile.refusesResizing()
        ? List.of(Law.COST_GROWTH)
        : List.of(Law.COST_GROWTH, Law.COST_AFTER_DRAIN);
  }

  /** For each law, at most one finding for the start of a traversal and one for the other calls. */
  @Override
  public List<Finding> check() {
    List<Integer> drains = profile.refusesResizing() ? List.of() : LEFT;
    drains.forEach(left -> measure(left, List.of()));
    List<Cliff> bySize = new ArrayList<>();
    List<Cliff> byPast = new ArrayList<>();
    for (int size : LARGE) {
      if (size < profile.sizeLimit()) {
        measure(size, drains);
        // A later cliff is steeper, so it comes first, and its reproducer is the surer one.
        bySize.addAll(0, cliffs(Past.filled(SMALL), Past.filled(size)));
        drains.forEach(left -> byPast.addAll(0, cliffs(Past.filled(left), new Past(size, left))));
      }
    }
    byPast.removeIf(cliff -> cliff.call.traverses() && !hasOrder());
    // What walks the whole table when it is full is no news when it is drained.
    byPast.removeIf(cliff -> bySize.stream().anyMatch(known -> known.call.equals(cliff.call)));
    return Stream.concat(findings(Law.COST_GROWTH, bySize), findings(Law.COST_AFTER_DRAIN, byPast))
        .toList();
  }

  private boolean hasOrder() {
    return profile.family().isSequence()
        || profile.family().hasHead()
        || profile.isSorted()
        || profile.has(Trait.INSERTION_ORDER)
        || profile.has(Trait.ACCESS_ORDER);
  }

  /** Records the work at this size and after each drain, as far as the subject gets. */
  private void measure(int size, List<Integer> drains) {
    MeteredInstance instance = new MeteredInstance(profile);
    instance.measure(
        size,
        () -> {
          work.put(Past.filled(size), medians(instance));
          for (int left : drains) {
            instance.drainTo(left);
            work.put(new Past(size, left), medians(instance));
          }
        });
  }

  private List<Long> medians(MeteredInstance instance) {
    return calls.stream().map(call -> call.medianWork(instance)).toList();
  }

  private List<Cliff> cliffs(Past cheap, Past dear) {
    List<Long> before = work.get(cheap);
    List<Long> after = work.get(dear);
    return before == null || after == null
        ? List.of()
        : IntStream.range(0, calls.size())
            .mapToObj(i -> new Cliff(calls.get(i), cheap, before.get(i), dear, after.get(i)))
            .filter(cliff -> cliff.dearWork > cliff.allowance())
            .toList();
  }

  private Stream<Finding> findings(Law law, List<Cliff> cliffs) {
    return cliffs.stream()
        .collect(Collectors.partitioningBy(cliff -> cliff.call.traverses()))
        .values()
        .stream()
        .filter(group -> !group.isEmpty())
        .map(group -> finding(law, group));
  }

  /** Shows the first of the cliffs, and names the calls of the others. */
  private Finding finding(Law law, List<Cliff> cliffs) {
    Cliff first = cliffs.get(0);
    return source.finding(
        law,
        cliffs.stream().map(cliff -> cliff.call.operation()).distinct().toList(),
        first.call.shown(source, first.dear),
        "at most " + first.allowance() + " branches in a call of " + first.call.operation(),
        first.dearWork + " (" + first.cheapWork + " " + first.cheap + ")",
        first.call.timed(source, first.cheap, first.dear));
  }
}
