package dev.lockstep.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractQueue;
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
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One bug is one finding, and hides no other. */
@Tag("slow")
class DeduplicationTest {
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
  void changesThatAViewKeepsToItselfAreOneFindingButAWrongChangeIsAnother() {
    Supplier<Object> copies =
        () ->
            Saboteur.plant(
                new ArrayList<>(),
                "subList",
                call -> new ArrayList<>(Unchecked.list(call.proceed())));
    Supplier<Object> twoFaults =
        () ->
            Saboteur.plant(
                new ArrayList<>(),
                "subList.set subList.add",
                call ->
                    call.method().getName().equals("set")
                        ? Unchecked.list(call.receiver()).get(call.argument(0, Integer.class))
                        : call.andThen(() -> Unchecked.list(call.receiver()).add(null)));

    assertThat(Checks.only(Checks.of(copies)).alsoSeenIn()).hasSizeGreaterThan(3);
    assertThat(Checks.failures(Checks.longer(twoFaults, "max-size=20")))
        .extracting(Finding::operation)
        .containsExactlyInAnyOrder("subList.set", "subList.add");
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

    assertThat(Checks.ids(Checks.of(plainEntries, "max-size=20").failures(false)))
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
  void theMethodsThatAQueueOfNullsInheritsAreOneFinding() {
    Supplier<Object> holdsNulls =
        () ->
            new AbstractQueue<>() {
              private final List<Object> elements = new ArrayList<>();

              @Override
              public boolean offer(Object element) {
                return elements.add(element);
              }

              @Override
              public Object poll() {
                return elements.isEmpty() ? null : elements.remove(0);
              }

              @Override
              public Object peek() {
                return elements.isEmpty() ? null : elements.get(0);
              }

              @Override
              public void clear() {
                elements.clear();
              }

              @Override
              public Iterator<Object> iterator() {
                return elements.iterator();
              }

              @Override
              public int size() {
                return elements.size();
              }
            };

    assertThat(Checks.only(Checks.of(holdsNulls)).alsoSeenIn()).containsAnyOf("element", "remove");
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

    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new ArrayList<>(), "add addFirst addLast addAll set replaceAll", sorts),
            "max-size=20");

    // The views of this list do not sort, which is another fault.
    assertThat(report.failures(false))
        .filteredOn(finding -> !finding.operation().contains("."))
        .singleElement()
        .satisfies(finding -> assertThat(finding.alsoSeenIn()).contains("set", "addAll"));
    assertThat(
            Checks.failures(
                Checks.of(
                    () -> Saboteur.plant(new ArrayList<>(), "addAll set", sorts), "max-size=20")))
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

    Finding finding =
        Checks.only(Checks.result(floorIsLower, Checks.settings(1, 250_000, 2)).report());

    assertThat(finding.operation()).isEqualTo("floor");
    assertThat(finding.alsoSeenIn()).anyMatch(operation -> operation.endsWith(".ceiling"));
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

    assertThat(Checks.ids(Checks.failures(report)))
        .containsExactly("lookup/indexOf", "lookup/indexOf:IllegalStateException");
  }

  @Test
  void aLinkedMapThatClaimsToBeSortedIsOneFindingAndTheRestIsChecked() {
    Report report = Checks.of(FalselySorted::new);

    assertThat(Checks.ids(report.failures(false)))
        .containsExactly("lookup/containsValue", "sorted-order/iterator");
  }

  @Test
  void aCounterThatInheritedMethodsBypassIsOneFinding() {
    Supplier<Object> counting =
        () ->
            new HashMap<Object, Object>() {
              private int count;

              @Override
              public Object put(Object key, Object value) {
                Object old = super.put(key, value);
                count = super.size();
                return old;
              }

              @Override
              public int size() {
                return count;
              }
            };

    assertThat(Checks.of(counting).failures(false))
        .filteredOn(finding -> finding.operation().matches("compute.*|merge|putIfAbsent|remove"))
        .hasSizeLessThan(2);
  }

  @Test
  void aCrashOfTheOneIteratorBehindAllViewsIsOneFinding() {
    Supplier<Object> crashing =
        () ->
            Saboteur.plant(
                new HashMap<>(),
                "keySet.iterator.remove values.iterator.remove entrySet.iterator.remove",
                call ->
                    call.andThen(
                        () -> {
                          throw new ArrayStoreException();
                        }));

    assertThat(Checks.only(Checks.of(crashing)).operation()).endsWith("iterator.remove");
  }

  @Test
  void aWrongHashCodeOfEntriesIsOneFindingThoughHashSetsMissThem() {
    class OddEntry extends AbstractMap.SimpleEntry<Object, Object> {
      OddEntry(Object key, Object value) {
        super(key, value);
      }

      @Override
      public int hashCode() {
        return super.hashCode() + 1;
      }
    }
    Supplier<Object> oddEntries =
        () ->
            new AbstractMap<Object, Object>() {
              private final Set<Entry<Object, Object>> entries =
                  new AbstractSet<>() {
                    @Override
                    public Iterator<Entry<Object, Object>> iterator() {
                      return held.iterator();
                    }

                    @Override
                    public int size() {
                      return held.size();
                    }
                  };
              private final List<Entry<Object, Object>> held = new ArrayList<>();

              @Override
              public Object put(Object key, Object value) {
                for (Entry<Object, Object> entry : held) {
                  if (Objects.equals(entry.getKey(), key)) {
                    return entry.setValue(value);
                  }
                }
                held.add(new OddEntry(key, value));
                return null;
              }

              @Override
              public Set<Entry<Object, Object>> entrySet() {
                return entries;
              }
            };

    assertThat(Checks.only(Checks.of(oddEntries, "max-size=20")).law()).isEqualTo("hash-code");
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
