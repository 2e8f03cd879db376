package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.CheckResult;
import dev.lockstep.internal.element.LetterCase;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Caches;
import dev.lockstep.planted.Lru;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.planted.UniqueList;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each inferred licence is a note, is inferred only where it holds, and excuses only so much. */
@Tag("slow")
class LicenceTest {
  @Test
  void aMapThatIgnoresCaseMustDoSoInEveryCallThatStores() {
    Supplier<Object> mergesUnfolded =
        () ->
            Saboteur.plant(
                Collections.synchronizedMap(new TreeMap<>(String.CASE_INSENSITIVE_ORDER)),
                "merge",
                call ->
                    call.argument(0) instanceof String key
                            && call.argument(2) != null
                            && call.argument(1) != null
                            && !key.equals(LetterCase.folded(key))
                        ? call.argument(1)
                        : call.proceed());

    assertThat(
            Checks.ids(
                Checks.longer(mergesUnfolded, "case-insensitive", "max-size=20").failures(false)))
        .contains("case-insensitive/merge");
  }

  @Test
  void lostDataIsANoteUntilItIsDeclared() {
    Supplier<Object> dropsPast30 =
        () ->
            Saboteur.plant(
                new HashSet<>(),
                "add",
                call ->
                    call.collection().size() < 30
                        ? call.proceed()
                        : !call.collection().contains(call.argument(0)));

    assertThat(Checks.ids(Checks.of(dropsPast30).findings()))
        .containsExactly("inferred-licence/max-size");
    assertThat(Checks.of(dropsPast30, "max-size=30").findings()).isEmpty();
    assertThat(Checks.of(dropsPast30, "evicts").findings()).isEmpty();
    assertThat(Checks.ids(Checks.like(HashSet.class, dropsPast30).failures(false)))
        .contains("insertion/add");
  }

  @Test
  void refusedAndMergedDataAreNotesToo() {
    assertThat(Checks.ids(Checks.of(() -> new ArrayBlockingQueue<>(5)).findings()))
        .containsExactly("inferred-licence/capacity");
    assertThat(Checks.ids(Checks.of(UniqueList::new).findings()))
        .contains("inferred-licence/unique-elements");
    assertThat(Checks.ids(Checks.of(() -> new Lru(5)).findings()))
        .contains("inferred-licence/evicts-eldest");
  }

  @Test
  void aCacheMayEvictByWeight() {
    CheckResult result = Checks.result(Caches.Weighted.class);

    assertThat(Checks.traits(result.report())).contains("evicts");
    assertThat(result.report().failures(false)).isEmpty();
    assertThat(result.reach().largestSize()).isGreaterThan(20);
  }

  @Test
  void aCacheMayEvictInTheBackground() {
    CheckResult result = Checks.result(Caches::inBackground, Checks.SHORT);

    assertThat(Checks.traits(result.report())).contains("evicts", "max-size=10");
    assertThat(result.report().failures(false)).isEmpty();
    assertThat(result.reach().largestSize()).isEqualTo(10);
  }

  @Test
  void aBoundIsFoundThoughTheEvictingThreadIsStarved() {
    Profile profile =
        Profiler.profile(Subject.of("cache", null, Caches.EvictingAtPauses::new), Claims.NONE);

    assertThat(profile.has(Profile.Habit.EVICTS_LATER)).isTrue();
    assertThat(profile.sizeLimit()).isEqualTo(10);
  }

  @Test
  void aCacheMayExpireItsEntriesWhichExcusesNoOtherFault() {
    Supplier<Object> expiring = Caches.expiring();
    Supplier<Object> seldomEmpty =
        () -> Saboteur.plant(expiring.get(), "isEmpty", call -> call.map().size() < 3);

    Report report = Checks.result(seldomEmpty, Checks.settings(1, 40_000, 1)).report();

    assertThat(Checks.traits(report)).contains("evicts");
    assertThat(Checks.only(report).id()).isEqualTo("size/isEmpty");
  }

  @Test
  void evictionExcusesNoLossThatInsertionDoesNotCause() {
    Supplier<Object> removesTwo =
        () ->
            Saboteur.plant(
                new Caches.Weighted(),
                "remove",
                call ->
                    call.andThen(
                        () ->
                            call.map().keySet().stream()
                                .findFirst()
                                .ifPresent(call.map()::remove)));

    assertThat(Checks.ids(Checks.of(removesTwo).failures(false))).contains("removal/remove");
  }

  @Test
  void theRemovalOfAnAbsentKeyMayEvictOnlyFromAFullCache() {
    assertThat(Checks.of(() -> Caches.evictingOnRemovalAt(6)).failures(false)).isEmpty();
    assertThat(Checks.ids(Checks.of(() -> Caches.evictingOnRemovalAt(5)).failures(false)))
        .contains("removal/remove");
  }

  @Test
  void anExpiryDuringShrinkingIsNoFinding() {
    Supplier<Object> expiring = Caches.expiringAtPauses();
    Supplier<Object> seldomEmpty =
        () ->
            Saboteur.plant(
                expiring.get(),
                "isEmpty",
                call -> call.map().size() == 3 || (boolean) call.proceed());

    Report report = Checks.result(seldomEmpty, Checks.settings(1, 40_000, 1)).report();

    assertThat(Checks.only(report).id()).isEqualTo("size/isEmpty");
  }

  @Test
  void anExpiryThatEveryRunOfAProgramOutlastsIsNoFinding() {
    Supplier<Object> expiring = Caches.expiringAtPauses();
    Supplier<Object> slowToSearch =
        () ->
            Saboteur.plant(
                expiring.get(),
                "containsValue",
                call -> {
                  if (call.map().values().size() == 6) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(30));
                  }
                  return call.proceed();
                });
    Report report = Checks.result(slowToSearch, Checks.settings(1, 20_000, 1)).report();
    assertThat(Checks.traits(report)).contains("evicts");
    assertThat(report.failures(false)).isEmpty();
  }

  @Test
  void aFaultThatComesByChanceIsNotShrunkToAnExpiry() {
    Supplier<Object> expiring = Caches.expiringAtPauses();
    AtomicInteger sizesAsked = new AtomicInteger();
    AtomicInteger made = new AtomicInteger();
    Supplier<Object> sometimesBlind =
        () -> {
          boolean blind = made.incrementAndGet() % 3 == 0;
          return Saboteur.plant(
              expiring.get(),
              "size containsValue",
              call -> {
                if (call.method().getName().equals("containsValue")) {
                  return !blind && (boolean) call.proceed();
                } else if (sizesAsked.incrementAndGet() % 500 == 0) {
                  call.map().clear();
                }
                return call.proceed();
              });
        };

    Report report = Checks.result(sometimesBlind, Checks.settings(1, 20_000, 1)).report();

    assertThat(Checks.ids(Checks.failures(report))).containsExactly("lookup/containsValue");
  }

  @Test
  void anExpiryExcusesNoLossThatComesSooner() {
    Supplier<Object> expiring = Caches.expiringAtPauses();
    Supplier<Object> removesAll =
        () ->
            Saboteur.plant(
                expiring.get(),
                "remove",
                call ->
                    call.andThen(
                        () -> {
                          if (call.map().size() == 9) {
                            call.map().clear();
                          }
                        }));
    Report report = Checks.result(removesAll, Checks.settings(1, 40_000, 1)).report();
    assertThat(Checks.traits(report)).contains("evicts");
    assertThat(Checks.ids(report.failures(false))).contains("removal/remove");
  }

  @Test
  void evictionExcusesNoWrongValue() {
    Supplier<Object> answersForTheEvicted =
        () ->
            new Caches.Weighted() {
              private final Set<Object> evicted = new HashSet<>();

              @Override
              public Object put(Object key, Object value) {
                Set<Object> before = new HashSet<>(held.keySet());
                Object old = super.put(key, value);
                before.removeAll(held.keySet());
                evicted.addAll(before);
                evicted.remove(key);
                return old;
              }

              @Override
              public Object get(Object key) {
                return evicted.contains(key) ? "stale" : super.get(key);
              }
            };

    assertThat(Checks.of(answersForTheEvicted).failures(false))
        .extracting(Finding::actual)
        .contains("\"stale\"");
  }

  @Test
  void aBoundIsInferredAtItsTrueSize() {
    Supplier<Object> keepsTheTenLeast =
        () -> com.google.common.collect.MinMaxPriorityQueue.maximumSize(10).create();

    assertThat(Checks.traits(Checks.of(keepsTheTenLeast))).contains("max-size=10");
  }

  @Test
  void aComparatorWithTiesIsNoBound() {
    CheckResult result =
        Checks.result(
            () -> new TreeMap<String, Object>(Comparator.comparingInt(String::length)),
            Checks.SHORT);

    assertThat(Checks.traits(result.report())).noneMatch(trait -> trait.contains("="));
    assertThat(result.report().failures(false)).isEmpty();
    assertThat(result.reach().largestSize()).isGreaterThan(30);
  }

  @Test
  void aSizeThatStopsCountingIsNoBound() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new HashSet<>(), "size", call -> Math.min(20, call.collection().size())));

    assertThat(Checks.traits(report)).noneMatch(trait -> trait.contains("="));
    assertThat(report.failures(false)).isNotEmpty();
  }

  @Test
  void aSteadyLossIsNoBound() {
    Report report =
        Checks.of(
            () ->
                Saboteur.plant(
                    new HashSet<>(),
                    "add",
                    call ->
                        Objects.hashCode(call.argument(0)) % 10 == 3 || (boolean) call.proceed()));

    assertThat(Checks.ids(report.failures(false))).contains("insertion/add");
  }
}
