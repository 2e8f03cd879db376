package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Lru;
import dev.lockstep.planted.NamedSequence;
import dev.lockstep.planted.OneEntryMap;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.planted.UniqueList;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No false alarm: on the JDK's own classes, and on what is odd but legal. */
@SuppressWarnings("JdkObsolete")
class SoundSubjectsTest {
  private static final Map<String, Report> REPORTS = new HashMap<>();

  static List<Subject> ofTheJdk() {
    return List.of(
        Subject.of("HashMap", null, HashMap::new),
        Subject.of("LinkedHashMap", null, LinkedHashMap::new),
        Subject.of("LRU cache", null, () -> new Lru(8)),
        Subject.of("Hashtable", null, Hashtable::new),
        Subject.of("ConcurrentHashMap", null, ConcurrentHashMap::new),
        Subject.of("IdentityHashMap", null, IdentityHashMap::new),
        Subject.of("EnumMap", null, () -> new EnumMap<>(DayOfWeek.class)),
        Subject.of("TreeMap", null, TreeMap::new),
        Subject.of("TreeMap of any case", null, () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER)),
        Subject.of(
            "synchronizedSet", null, () -> Collections.synchronizedSet(new LinkedHashSet<>())),
        Subject.of(
            "a filled, unmodifiable sorted set",
            null,
            () -> Collections.unmodifiableSortedSet(new ConcurrentSkipListSet<>(List.of(1, 2, 3)))),
        Subject.of("ArrayList", null, ArrayList::new),
        Subject.of("LinkedList", null, LinkedList::new),
        Subject.of("Stack", null, Stack::new),
        Subject.of("CopyOnWriteArrayList", null, CopyOnWriteArrayList::new),
        Subject.of("ArrayDeque", null, ArrayDeque::new),
        Subject.of("PriorityQueue", null, PriorityQueue::new),
        Subject.of("ArrayBlockingQueue", null, () -> new ArrayBlockingQueue<>(9)),
        Subject.of("LinkedBlockingDeque", null, () -> new LinkedBlockingDeque<>(9)),
        Subject.of("LinkedTransferQueue", null, LinkedTransferQueue::new),
        Subject.of("PriorityBlockingQueue", null, PriorityBlockingQueue::new),
        Subject.of("asLifoQueue", null, () -> Collections.asLifoQueue(new ArrayDeque<>())),
        new Subject(
            "Map.copyOf", null, Subject.Input.MAP, contents -> Map.copyOf((Map<?, ?>) contents)),
        new Subject(
            "Arrays.asList",
            null,
            Subject.Input.ARRAY,
            contents -> Arrays.asList((Object[]) contents)));
  }

  static List<Subject> oddButLegal() {
    return List.of(
        Subject.of("a bimap", null, com.google.common.collect.HashBiMap::create),
        odd(
            "an access order that moves even the last entry",
            () -> new Lru(8),
            "get",
            call ->
                call.map().containsKey(call.argument(0))
                    ? call.after(
                        () -> call.map().put(call.argument(0), call.map().remove(call.argument(0))))
                    : call.proceed()),
        Subject.of("one entry object", null, OneEntryMap::new),
        Subject.of("sequenced by name", null, NamedSequence::new),
        odd("another toString", HashMap::new, "toString keySet.toString", call -> "?"),
        odd(
            "a queue with no iterator",
            ConcurrentLinkedQueue::new,
            "iterator",
            call -> Set.of().remove(1)),
        odd(
            "a read-only iterator",
            ConcurrentLinkedQueue::new,
            "iterator",
            call -> List.copyOf(call.collection()).iterator()),
        odd(
            "no fail-fast",
            HashSet::new,
            "iterator",
            call -> new ArrayList<>(call.collection()).stream().iterator()),
        odd(
            "queries of another type throw",
            HashSet::new,
            "contains remove",
            call -> {
              if (String.valueOf((Object) call.argument(0)).equals("new Object()")) {
                throw new ClassCastException();
              }
              return call.proceed();
            }),
        odd(
            "toArray clears all spare slots",
            HashSet::new,
            "toArray",
            call ->
                call.after(
                    () ->
                        Stream.of(call.arguments())
                            .filter(Object[].class::isInstance)
                            .forEach(array -> Arrays.fill((Object[]) array, null)))),
        new Subject(
            "new keys refused as illegal",
            null,
            Subject.Input.MAP,
            contents ->
                Saboteur.plant(
                    Collections.unmodifiableMap((Map<?, ?>) contents),
                    "put putAll",
                    call -> {
                      throw new IllegalArgumentException();
                    })),
        odd(
            "values by identity",
            HashMap::new,
            "containsValue hashCode",
            call ->
                call.arguments().length == 0
                    ? (Object) call.map().values().stream().mapToInt(System::identityHashCode).sum()
                    : (Object)
                        call.map().values().stream().anyMatch(value -> value == call.argument(0))),
        odd(
            "full, by an exception of its own",
            HashSet::new,
            "add",
            SoundSubjectsTest::refuseTheNinth),
        Subject.of("a concurrent map of nulls", null, ConcurrentMapOfNulls::new),
        Subject.of("a sentinel refused as illegal", null, () -> new Sentinel(false)),
        Subject.of("a sentinel refused as null", null, () -> new Sentinel(true)));
  }

  @ParameterizedTest
  @MethodSource({"ofTheJdk", "oddButLegal"})
  void nothingFails(Subject subject) {
    Report report = report(subject);

    assertThat(report.failures(false))
        .filteredOn(finding -> !isListedBugOfTheJdk(subject, finding))
        .isEmpty();
    assertThat(report.steps()).isGreaterThan(1000);
  }

  @Test
  void everyLawIsKeptBySomeSoundClass() {
    Set<String> kept = new HashSet<>();
    OwnMethodsTest.LAWS.forEach(law -> kept.add(law.id()));
    UnmodelledMethodsTest.LAWS.forEach(law -> kept.add(law.id()));
    // The tests of the package cost have sound classes for these.
    kept.addAll(List.of(Law.COST_GROWTH.id(), Law.COST_AFTER_DRAIN.id(), Law.RETENTION.id()));
    Stream.concat(
            Stream.concat(ofTheJdk().stream(), oddButLegal().stream())
                .map(SoundSubjectsTest::report),
            Stream.of(
                Checks.like(LinkedHashMap.class, LinkedHashMap::new),
                Checks.like(TreeMap.class, TreeMap::new),
                Checks.of(UniqueList::new, "unique-elements", "max-size=20"),
                Checks.of(HashMap::new, "reuses-entries")))
        .forEach(
            report ->
                report.laws().stream()
                    .filter(
                        law ->
                            report.findings().stream()
                                .noneMatch(finding -> finding.law().equals(law)))
                    .forEach(kept::add));

    assertThat(Stream.of(Law.values()).filter(law -> !kept.contains(law.id())))
        .isSubsetOf(Runtime.version().feature() < 21 ? Set.of() : Set.of(Law.SEQUENCED_NAMES));
  }

  @Test
  void aClassIsLikeItselfEvenStrictly() {
    assertThat(
            Checks.like(LinkedHashMap.class, () -> new Lru(8), "access-order", "evicts-eldest=8")
                .findings())
        .extracting(Finding::id)
        // From Java 21 on, LinkedHashMap's reversed view trips over itself in access order.
        .isSubsetOf("self-argument/reversed.equals");
    assertThat(Checks.like(ConcurrentHashMap.class, ConcurrentHashMap::new).findings()).isEmpty();
  }

  @Test
  void aComputeThatThrowsMayCountAsAUse() {
    Supplier<Object> readsFirst =
        () ->
            Saboteur.plant(
                new Lru(8),
                "compute computeIfPresent merge",
                call ->
                    call.after(
                        () -> {
                          if (Stream.of(call.arguments()).skip(1).allMatch(Objects::nonNull)) {
                            call.map().get(call.argument(0));
                          }
                        }));

    assertThat(Checks.of(readsFirst, "access-order").failures(false)).isEmpty();
  }

  @Test
  void aGuessedOrderThatIsWrongFailsNothing() {
    // Removal keeps the order only in a set as small as the one that is probed.
    Report report =
        Checks.like(
            HashSet.class,
            () ->
                Saboteur.plant(new LinkedHashSet<>(), "remove", SoundSubjectsTest::rotateIfLarge));

    assertThat(report.traits()).contains(new Report.HeldTrait("insertion-order", false));
    assertThat(report.findings()).isNotEmpty();
    assertThat(report.failures(false)).isEmpty();
  }

  private static Object refuseTheNinth(Saboteur.Intercepted call) {
    if (call.collection().size() == 8 && !call.collection().contains(call.argument(0))) {
      throw new RuntimeException("full") {};
    }
    return call.proceed();
  }

  private static Object rotateIfLarge(Saboteur.Intercepted call) {
    Collection<Object> set = call.collection();
    boolean removed = (boolean) call.proceed();
    if (removed && set.size() > 5) {
      Object first = set.iterator().next();
      set.remove(first);
      set.add(first);
    }
    return removed;
  }

  /** Their own reversed views, which came with Java 21: see docs/defects.md. */
  private static boolean isListedBugOfTheJdk(Subject subject, Finding finding) {
    return Set.of("LinkedList", "CopyOnWriteArrayList", "a filled, unmodifiable sorted set")
            .contains(subject.name())
        && finding.operation().contains("reversed.");
  }

  private static Report report(Subject subject) {
    return REPORTS.computeIfAbsent(
        subject.name(), name -> Checks.of(subject, Claims.NONE, Checks.settings(1, 40_000, 2)));
  }

  private static Subject odd(
      String name, Supplier<Object> sound, String paths, Saboteur.Fault oddity) {
    return Subject.of(name, null, () -> Saboteur.plant(sound.get(), paths, oddity));
  }

  private static final class ConcurrentMapOfNulls extends HashMap<Object, Object>
      implements ConcurrentMap<Object, Object> {
    @Override
    public Object putIfAbsent(Object key, Object value) {
      return containsKey(key) ? get(key) : put(key, value);
    }
  }

  private static final class Sentinel extends HashSet<Integer> {
    private final boolean standsForNull;

    Sentinel(boolean standsForNull) {
      this.standsForNull = standsForNull;
    }

    @Override
    public boolean add(Integer element) {
      if (element == null ? standsForNull : element == -1) {
        throw standsForNull ? new NullPointerException() : new IllegalArgumentException();
      }
      return super.add(element);
    }
  }
}
