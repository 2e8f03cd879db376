package dev.lockstep.internal.cost;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the work of each {@link CheapCall} in two states: small against large, and new against
 * drained. The allowance is wide, so that no logarithm comes near it.
 */
final class WorkGrowth {
  /** An instance that was given {@code size} elements, of which {@code left} are still there. */
  record Past(int size, int left) {
    @Override
    public String toString() {
      return size == left ? "with " + size + " elements" : "with " + left + " left of " + size;
    }
  }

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
  private final SpreadItems items;
  private final CliffWriter writer;
  private final List<CheapCall> calls;
  private final Map<Past, List<Long>> work = new HashMap<>();

  private WorkGrowth(Profile profile, SpreadItems items, boolean searchesQuickly) {
    this.profile = profile;
    this.items = items;
    this.writer = new CliffWriter(profile, items);
    this.calls = CheapCall.of(profile, items, writer.name(), searchesQuickly);
  }

  /** Empty if the subject cannot be grown, or none of its code is instrumented. */
  static Optional<WorkGrowth> of(Profile profile) {
    boolean grows =
        profile.sizeLimit() > LARGE.get(0)
            // Whether its handler is instrumented would depend on the checks that came before.
            && !Proxy.isProxyClass(profile.type())
            && !profile.comparesByIdentity()
            && !profile.has(Profile.Habit.COST_FOLLOWS_MAGNITUDE);
    return SpreadItems.of(profile).filter(items -> grows).flatMap(items -> tried(profile, items));
  }

  private static Optional<WorkGrowth> tried(Profile profile, SpreadItems items) {
    WorkMeter meter = new WorkMeter();
    if (!meter.completes(() -> new MeteredInstance(profile, items, meter, SMALL).lookUp(0))
        || !meter.sawBranches()) {
      return Optional.empty();
    }
    // A map that only searches an array claims no speed. Among numbers, its order gives it away.
    boolean hashes =
        items.countsCalls() ? meter.onKeys.hashed : !profile.has(Trait.INSERTION_ORDER);
    return Optional.of(
        new WorkGrowth(
            profile, items, profile.family().isKeyed() && (hashes || profile.isSorted())));
  }

  List<Law> laws() {
    return profile.refusesResizing()
        ? List.of(Law.COST_GROWTH)
        : List.of(Law.COST_GROWTH, Law.COST_AFTER_DRAIN);
  }

  /** For each law, at most one finding for the start of a traversal and one for the other calls. */
  List<Finding> check() {
    measure(SMALL, List.of());
    List<Integer> drains = profile.refusesResizing() ? List.of() : LEFT;
    drains.forEach(left -> measure(left, List.of()));
    List<Cliff> bySize = new ArrayList<>();
    List<Cliff> byPast = new ArrayList<>();
    for (int size : LARGE) {
      if (size < profile.sizeLimit()) {
        measure(size, drains);
        // A later cliff is steeper, so it comes first, and its reproducer is the surer one.
        bySize.addAll(0, cliffs(new Past(SMALL, SMALL), new Past(size, size)));
        drains.forEach(
            left -> byPast.addAll(0, cliffs(new Past(left, left), new Past(size, left))));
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
    WorkMeter meter = new WorkMeter();
    Map<Past, List<Long>> reached = new ConcurrentHashMap<>();
    meter.completes(
        () -> {
          MeteredInstance instance = new MeteredInstance(profile, items, meter, size);
          reached.put(new Past(size, size), medians(instance));
          for (int left : drains) {
            instance.drainTo(left);
            reached.put(new Past(size, left), medians(instance));
          }
        });
    work.putAll(reached);
  }

  private List<Long> medians(MeteredInstance instance) {
    return calls.stream()
        .map(
            call ->
                IntStream.range(0, CheapCall.TURNS)
                    .mapToLong(turn -> call.turn().take(instance, turn))
                    .sorted()
                    .toArray()[CheapCall.TURNS / 2])
        .toList();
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
        .map(group -> writer.finding(law, group));
  }
}
