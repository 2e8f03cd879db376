package dev.lockstep.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Lru;
import dev.lockstep.planted.Plants;
import dev.lockstep.planted.Repeater;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.planted.SharedClone;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One bug is one short finding, the same every time, and hides no other. */
class FindingQualityTest {
  @Test
  void anEntryLostAtTheFirstResizeTakesThirteenPuts() {
    Finding finding =
        Checks.only(
            Checks.of(
                () -> Saboteur.plant(new HashMap<>(), "put", FindingQualityTest::loseAtResize),
                "max-size=40"));

    assertThat(finding.id()).isEqualTo("insertion/put");
    assertThat(finding.steps())
        .hasSize(14)
        .filteredOn(step -> step.startsWith("map.put("))
        .hasSize(13);
  }

  @Test
  void aFaultOfTheIteratorIsNotReportedForEachMethodBuiltOnIt() {
    Finding finding = Checks.only(Checks.of(StickySet::new));

    assertThat(finding.id()).isEqualTo("iterator/iterator.remove");
    assertThat(finding.alsoSeenIn()).contains("removeIf");
  }

  @Test
  void anIndexThatTheViewsBypassIsOneFinding() {
    Report report =
        Checks.of(
            () ->
                new HashMap<>() {
                  private final Set<Object> removedByView = new HashSet<>();

                  @Override
                  public Set<Object> keySet() {
                    return Unchecked.cast(
                        Saboteur.plant(
                            super.keySet(),
                            "remove clear retainAll",
                            call -> {
                              Set<Object> before = new HashSet<>(call.collection());
                              return call.andThen(
                                  () ->
                                      before.stream()
                                          .filter(key -> !call.collection().contains(key))
                                          .forEach(removedByView::add));
                            }));
                  }

                  @Override
                  public boolean containsKey(Object key) {
                    return super.containsKey(key) || removedByView.contains(key);
                  }
                });

    assertThat(Checks.ids(report.failures(false)))
        .filteredOn(id -> id.contains("keySet"))
        .containsExactly("removal/keySet.remove");
  }

  @Test
  void aViewThatIsACopyIsOneFinding() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new HashMap<>(), "values", call -> new ArrayList<>(call.map().values())));

    assertThat(Checks.only(report).id()).isEqualTo("live-views/values");
  }

  @Test
  void aViewWithABrokenIteratorIsOneFindingThatKeepsItsOtherIds() {
    Supplier<Object> sublistsSeemEmpty =
        () ->
            Saboteur.plant(
                new ArrayList<>(),
                "subList",
                call -> {
                  List<Object> sound = Unchecked.list(call.proceed());
                  return new AbstractList<>() {
                    @Override
                    public Object get(int index) {
                      return sound.get(index);
                    }

                    @Override
                    public int size() {
                      return sound.size();
                    }

                    @Override
                    public Iterator<Object> iterator() {
                      return Collections.emptyIterator();
                    }
                  };
                });

    CheckResult result = Checks.result(sublistsSeemEmpty, Checks.SHORT);

    assertThat(Checks.only(result.report()).id()).isEqualTo("traversal/subList.iterator");
    assertThat(result.otherIds().get("traversal/subList.iterator"))
        .contains("hash-code/subList.hashCode");
  }

  @Test
  void entriesWithoutEqualsAreOneFindingThatAFaultOfTheMapsEqualsDoesNotHide() {
    Supplier<Object> plainEntries =
        () ->
            new AbstractMap<Object, Object>() {
              private final Map<Object, Object> held =
                  Unchecked.map(
                      Saboteur.plant(
                          new HashMap<>(), "entrySet.iterator.next.equals", call -> false));

              @Override
              public Object put(Object key, Object value) {
                return held.put(key, value);
              }

              @Override
              public Set<Entry<Object, Object>> entrySet() {
                return new AbstractSet<>() {
                  @Override
                  public Iterator<Entry<Object, Object>> iterator() {
                    return held.entrySet().iterator();
                  }

                  @Override
                  public int size() {
                    return held.size();
                  }
                };
              }

              @Override
              @SuppressWarnings("EqualsHashCode")
              public boolean equals(Object other) {
                return this == other;
              }
            };

    assertThat(Checks.ids(Checks.of(plainEntries).failures(false)))
        .containsExactly("equality/entry.equals", "equality/equals");
  }

  @Test
  void aMissingIndexCheckIsOneFindingHoweverItShows() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new ArrayList<>(),
                    "get",
                    call -> {
                      int index = call.argument(0, Integer.class);
                      return call.list().isEmpty()
                          ? requireNonNull(null)
                          : index < 0 || index >= call.list().size() ? null : call.proceed();
                    }));

    assertThat(Checks.only(report).id()).isEqualTo("position/get");
  }

  @Test
  void theDefaultsThatAConcurrentMapOfNullsInheritsAreOneFinding() {
    assertThat(Checks.only(Checks.of(NullsUnderDefaults::new)).alsoSeenIn()).isNotEmpty();
  }

  @Test
  void whatOneRemovalLeavesBehindIsOneFindingHoweverItShows() {
    Supplier<Object> confusedByARemoval =
        () -> {
          AtomicBoolean removed = new AtomicBoolean();
          return Saboteur.plant(
              new ArrayList<>(),
              "remove indexOf hashCode",
              call -> {
                if (call.method().getName().equals("remove")) {
                  Object result = call.proceed();
                  removed.compareAndSet(false, result instanceof Boolean found && found);
                  return result;
                }
                return removed.get() ? -7 : call.proceed();
              });
        };

    assertThat(Checks.only(Checks.of(confusedByARemoval)).operation()).isEqualTo("remove");
  }

  @Test
  void aListThatSortsItselfIsOneFindingButTwoMisplacingCallsAreTwo() {
    Saboteur.Fault sorts =
        call ->
            call.andThen(
                () -> {
                  List<Object> sorted = new ArrayList<>(call.list());
                  sorted.sort(Comparator.comparing(String::valueOf));
                  Collections.copy(call.list(), sorted);
                });

    assertThat(
            Checks.only(
                    Checks.of(
                        () ->
                            Saboteur.plant(new ArrayList<>(), "add addAll set replaceAll", sorts)))
                .alsoSeenIn())
        .contains("set", "replaceAll");
    assertThat(
            Checks.of(() -> Saboteur.plant(new ArrayList<>(), "addAll set", sorts)).failures(false))
        .extracting(Finding::operation)
        .containsExactlyInAnyOrder("addAll", "set");
  }

  @Test
  void aFaultThatAReversedViewForwardsIsOneFinding() {
    Supplier<Object> floorIsLower =
        () ->
            new TreeSet<Object>() {
              @Override
              public Object floor(Object element) {
                return lower(element);
              }

              @Override
              public NavigableSet<Object> descendingSet() {
                return Unchecked.cast(
                    Saboteur.plant(
                        super.descendingSet(), "ceiling", call -> floor(call.argument(0))));
              }
            };

    Finding finding = Checks.only(Checks.of(floorIsLower));

    assertThat(finding.operation()).isEqualTo("floor");
    assertThat(finding.alsoSeenIn()).contains("descendingSet.ceiling");
  }

  @Test
  void realsAreComparedAsEqualsDoesAndNotByTheOperator() {
    Subject subject =
        Subject.of(
            "reals",
            null,
            () ->
                Saboteur.plant(
                    new HashSet<>(),
                    "contains",
                    call ->
                        call.argument(0) instanceof Double real && real.isNaN()
                            ? false
                            : call.proceed()));
    Claims doubles =
        Claims.parse(null, List.of(), List.of(), ElementType.required(Double.class), List.of());

    assertThat(Checks.only(Checks.of(subject, doubles, Checks.settings(1, 20_000, 2))).steps())
        .containsExactly("set.add(Double.NaN);", "set.contains(Double.NaN);");
  }

  @Test
  void aReproducerPassesOnARepairThatHasAnotherOrder(@TempDir Path folder) throws Exception {
    Subject subject =
        Subject.of("repeats", Repeater.class.getCanonicalName() + ".make()", Repeater::make);
    Report report =
        Checks.of(
            subject,
            Claims.parse(null, List.of(), List.of(), ElementType.required(String.class), List.of()),
            Checks.settings(1, 40_000, 2));
    String source =
        report.findings().stream()
            .filter(finding -> finding.law().equals("iterator"))
            .findAny()
            .orElseThrow()
            .reproducer();

    assertThat(Reproducers.fail(List.of(source, source.replace(".make()", ".repaired()")), folder))
        .containsExactly(true, false);
  }

  @Test
  void refusingEveryKeyIsNoSentinel() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new HashMap<>(),
                    "put",
                    call -> {
                      throw new NullPointerException();
                    }));

    assertThat(report.findings())
        .filteredOn(finding -> finding.id().equals("insertion/put"))
        .singleElement()
        .extracting(Finding::steps)
        .isEqualTo(List.of("map.put(\"a\", 1);"));
  }

  @Test
  void theReproducerOfAClassWithFixedTypeArgumentsCompiles(@TempDir Path folder) throws Exception {
    Finding finding = Checks.only(Checks.of(SharedClone::new));

    assertThat(Reproducers.fail(List.of(finding.reproducer()), folder)).containsExactly(true);
  }

  @Test
  void aShallowBugDoesNotHideADeepOneInTheSameCall() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new ArrayList<>(),
                    "indexOf",
                    call -> {
                      if (call.list().size() > 8) {
                        throw new IllegalStateException();
                      }
                      return call.list().isEmpty() ? 0 : call.proceed();
                    }));

    assertThat(Checks.ids(report.findings()))
        .containsExactly("lookup/indexOf", "lookup/indexOf:IllegalStateException");
  }

  @Test
  void aLinkedMapThatClaimsToBeSortedIsOneFindingAndTheRestIsChecked() {
    Report report = Checks.of(FalselySorted::new);

    assertThat(Checks.ids(report.failures(false)))
        .containsExactly("lookup/containsValue", "sorted-order/iterator");
  }

  @Test
  void likeCatchesTheDialectsOfLinkedHashMap() {
    Supplier<Object> movesOnReinsertion =
        Plants.ALL.stream()
            .filter(plant -> plant.law() == Law.REINSERTION)
            .findAny()
            .orElseThrow()
            .faulty();
    Supplier<Object> equalInOrder =
        () ->
            Saboteur.plant(
                new LinkedHashMap<>(),
                "equals",
                call ->
                    (boolean) call.proceed()
                        && new ArrayList<>(call.map().keySet())
                            .equals(new ArrayList<>(Unchecked.map(call.argument(0)).keySet())));

    assertThat(Checks.ids(Checks.like(LinkedHashMap.class, movesOnReinsertion).failures(false)))
        .contains("reinsertion/put");
    assertThat(Checks.ids(Checks.like(LinkedHashMap.class, equalInOrder).failures(false)))
        .containsExactly("equality/equals");
    assertThat(
            Checks.ids(
                Checks.like(
                        LinkedHashMap.class,
                        () -> new Lru(Integer.MAX_VALUE),
                        "access-order",
                        "evicts-eldest=4")
                    .failures(false)))
        .contains("eviction/put");
  }

  @Test
  void theSeedAloneDecidesTheReport() {
    Subject subject = Subject.of("sticky", null, StickySet::new);
    Report once = Checks.of(subject, Claims.NONE, Checks.settings(7, 30_000, 1));
    Report otherSeed = Checks.of(subject, Claims.NONE, Checks.settings(8, 30_000, 1));

    assertThat(Checks.of(subject, Claims.NONE, Checks.settings(7, 30_000, 3))).isEqualTo(once);
    assertThat(otherSeed.steps()).isNotEqualTo(once.steps());
    assertThat(Checks.ids(otherSeed.findings())).isEqualTo(Checks.ids(once.findings()));
  }

  private static Object loseAtResize(Saboteur.Intercepted call) {
    boolean twelve = call.map().size() == 12;
    return call.andThen(
        () -> {
          if (twelve && call.map().size() == 13) {
            call.map()
                .remove(
                    call.map().keySet().stream()
                        .filter(key -> key != call.argument(0))
                        .toList()
                        .get(0));
          }
        });
  }

  /** Takes null values, and overrides only the methods that ConcurrentMap leaves abstract. */
  private static final class NullsUnderDefaults extends AbstractMap<Object, Object>
      implements ConcurrentMap<Object, Object> {
    private final Map<Object, Object> held = new HashMap<>();

    @Override
    public Set<Entry<Object, Object>> entrySet() {
      return held.entrySet();
    }

    @Override
    public Object put(Object key, Object value) {
      return held.put(key, value);
    }

    @Override
    public Object putIfAbsent(Object key, Object value) {
      return held.containsKey(key) ? held.get(key) : held.put(key, value);
    }

    @Override
    public boolean remove(Object key, Object value) {
      return held.remove(key, value);
    }

    @Override
    public boolean replace(Object key, Object old, Object value) {
      return held.replace(key, old, value);
    }

    @Override
    public Object replace(Object key, Object value) {
      return held.replace(key, value);
    }
  }

  /** Its iterator does not remove, and AbstractSet builds every bulk removal on that. */
  private static final class StickySet extends AbstractSet<Object> {
    private final Set<Object> contents = new HashSet<>();

    @Override
    public boolean add(Object element) {
      return contents.add(element);
    }

    @Override
    public boolean remove(Object element) {
      return contents.remove(element);
    }

    @Override
    public Iterator<Object> iterator() {
      Set<Object> copy = new HashSet<>(contents);
      return copy.iterator();
    }

    @Override
    public int size() {
      return contents.size();
    }
  }

  @SuppressWarnings("JdkObsolete")
  private static final class FalselySorted
      extends com.google.common.collect.ForwardingMap<Object, Object>
      implements SortedMap<Object, Object> {
    private final Map<Object, Object> contents = new LinkedHashMap<>();

    @Override
    protected Map<Object, Object> delegate() {
      return contents;
    }

    @Override
    public boolean containsValue(Object value) {
      return false;
    }

    @Override
    public Comparator<Object> comparator() {
      return null;
    }

    @Override
    public Object firstKey() {
      return keySet().iterator().next();
    }

    @Override
    public Object lastKey() {
      return com.google.common.collect.Iterables.getLast(keySet());
    }

    @Override
    public SortedMap<Object, Object> headMap(Object to) {
      return this;
    }

    @Override
    public SortedMap<Object, Object> tailMap(Object from) {
      return this;
    }

    @Override
    public SortedMap<Object, Object> subMap(Object from, Object to) {
      return this;
    }
  }
}
