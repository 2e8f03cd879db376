package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What a subject inherits from the JDK: its order binds, and its faults are notes. */
class InheritanceTest {
  @Test
  void aFaultThatTheSuperclassHasTooIsANote() {
    Finding own = Checks.only(Checks.of(WeakHashMap::new));
    Report heir = Checks.of(() -> new WeakHashMap<>() {});

    assertThat(heir.failures(false)).isEmpty();
    assertThat(heir.findings())
        .filteredOn(finding -> finding.id().equals(own.id()))
        .singleElement()
        .extracting(Finding::rule)
        .asString()
        .contains("java.util.WeakHashMap");
  }

  @Test
  void aFaultOfTheSubclassStandsBesideIt() {
    Report report =
        Checks.of(
            () ->
                new WeakHashMap<>() {
                  @Override
                  public boolean containsValue(Object value) {
                    return false;
                  }
                });

    assertThat(Checks.only(report).id()).isEqualTo("lookup/containsValue");
  }

  @Test
  void aTraitThatTheSuperclassLacksIsNoFaultOfTheJdk() {
    assertThat(Checks.of(() -> new HashSet<>() {}, "insertion-order").failures(false)).isNotEmpty();
  }

  @Test
  void viewsOfTheJdkThatBypassTheSubclassAreOneFindingOfItsOwn() {
    Report report =
        Checks.of(
            () ->
                new HashMap<>() {
                  private final Set<Object> index = new HashSet<>();

                  @Override
                  public Object put(Object key, Object value) {
                    index.add(key);
                    return super.put(key, value);
                  }

                  @Override
                  public boolean containsKey(Object key) {
                    return super.containsKey(key) || index.contains(key);
                  }
                });

    assertThat(Checks.ids(report.failures(false)))
        .filteredOn(id -> id.contains("Set.") || id.contains("values."))
        .hasSizeLessThanOrEqualTo(1);
    assertThat(report.failures(false)).isNotEmpty();
  }

  @Test
  void anInheritedOrderIsBindingAndAnInferredOneIsNot() {
    Supplier<Queue<Object>> heir =
        () ->
            new PriorityQueue<>() {
              @Override
              public Object peek() {
                return size() == 4 ? toArray()[1] : super.peek();
              }
            };
    Report wrapped =
        Checks.of(() -> Saboteur.plant(heir.get(), "none", Saboteur.Intercepted::proceed));

    assertThat(Checks.only(Checks.of(heir)).id()).isEqualTo("priority/peek");
    assertThat(Checks.ids(wrapped.findings())).contains("priority/peek");
    assertThat(wrapped.failures(false)).isEmpty();
  }

  @Test
  void anInheritedOrderThatBreaksWithinTheProbesReachStillBinds() {
    Report report =
        Checks.of(
            () ->
                new LinkedHashSet<>() {
                  @Override
                  public boolean add(Object element) {
                    Object eldest = size() == 10 ? iterator().next() : element;
                    if (size() == 10 && remove(eldest)) {
                      super.add(eldest);
                    }
                    return super.add(element);
                  }
                });

    assertThat(Checks.only(report).operation()).isEqualTo("add");
  }

  @Test
  void theDefaultMethodsOfAnInterfaceFailNoSubject() {
    Report report =
        Checks.of(
            () ->
                new AbstractList<>() {
                  private final List<Object> held = new ArrayList<>();

                  @Override
                  public Object get(int index) {
                    return held.get(index);
                  }

                  @Override
                  public Object set(int index, Object element) {
                    return held.set(index, element);
                  }

                  @Override
                  public void add(int index, Object element) {
                    held.add(index, element);
                  }

                  @Override
                  public Object remove(int index) {
                    return held.remove(index);
                  }

                  @Override
                  public int size() {
                    return held.size();
                  }
                });

    assertThat(report.failures(false)).isEmpty();
  }
}
