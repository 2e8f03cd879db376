package dev.lockstep.internal.testlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.probe.Profiler;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.planted.Saboteur;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import dev.lockstep.report.Report;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("JdkObsolete")
class TestlibSuiteTest {
  static Stream<Named<Subject>> sound() {
    return Stream.of(
            Subject.of("Hashtable", null, Hashtable::new),
            Subject.of("ConcurrentHashMap", null, ConcurrentHashMap::new),
            Subject.of("ConcurrentSkipListMap", null, ConcurrentSkipListMap::new),
            Subject.of("IdentityHashMap", null, IdentityHashMap::new),
            Subject.of(
                "TreeSet with null",
                null,
                () -> new TreeSet<>(Comparator.nullsFirst(Comparator.<String>reverseOrder()))),
            Subject.of("EnumSet", null, () -> EnumSet.noneOf(ChronoField.class)),
            Subject.of("CopyOnWriteArrayList", null, CopyOnWriteArrayList::new),
            Subject.of("PriorityQueue", null, PriorityQueue::new),
            Subject.of("small queue", null, () -> new ArrayBlockingQueue<>(4)),
            Subject.of("emptyMap", null, Collections::emptyMap),
            new Subject(
                "Map.copyOf", null, Subject.Input.MAP, map -> Map.copyOf(Unchecked.map(map))),
            new Subject(
                "asList", null, Subject.Input.ARRAY, array -> Arrays.asList((Object[]) array)))
        .map(subject -> named(subject.name(), subject));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void theJdkGivesNoFinding(Subject subject) {
    TestlibResult result = TestlibSuite.run(Profiler.profile(subject, Claims.NONE));
    assertThat(result.findings()).isEmpty();
    assertThat(result.counts().run()).isGreaterThan(100);
  }

  @Test
  void aTestThatHasRunKeepsNoInstanceAndCanRunAgain() {
    List<WeakReference<Object>> made = new ArrayList<>();
    Supplier<Object> factory =
        () -> {
          Object map = new HashMap<>();
          made.add(new WeakReference<>(map));
          return map;
        };
    List<TestlibCase> tests =
        TestlibSuite.tests(Profiler.profile(Subject.of("map", null, factory), Claims.NONE));
    made.clear();

    int failed = TestlibRunner.run(tests).failures().size();
    System.gc();

    assertThat(made)
        .hasSizeGreaterThan(500)
        .filteredOn(each -> !each.refersTo(null))
        .hasSizeLessThan(10);
    assertThat(TestlibRunner.run(tests).failures()).hasSize(failed);
  }

  @Test
  void anEntryNeedNotOutliveALaterRemovalButARemovalMustWork() {
    Supplier<Object> keepsAll =
        () -> Saboteur.plant(new HashMap<>(), "entrySet.iterator.remove", call -> null);
    Profile profile = profile(IdentityHashMap::new);

    assertThat(TestlibSuite.tests(profile))
        .filteredOn(test -> test.title().contains("unknownOrderRemoveSupported"))
        .filteredOn(new Relevance(profile)::applies)
        .extracting(TestlibCase::view)
        .containsOnly("keys", "values");
    assertThat(TestlibSuite.run(profile(keepsAll)).findings())
        .extracting(Finding::operation)
        .contains("entrySet.iterator.remove");
  }

  @Test
  @Tag("slow")
  void testsOutsideTheSampleAreCountedAsSkipped() {
    for (Supplier<?> sorted : List.<Supplier<?>>of(TreeSet::new, TreeMap::new)) {
      Profile profile = profile(sorted);
      Report.SecondOpinion counts = TestlibSuite.run(profile).counts();
      List<TestlibCase> all = TestlibSuite.tests(profile);
      assertThat(counts.run() + counts.skipped()).isEqualTo(all.size());
      assertThat(counts.skipped()).isGreaterThan(counts.run());
      assertThat(all.stream().map(TestlibCase::name).distinct().count()).isEqualTo(all.size());
    }
  }

  @Test
  void aPrefilledSubjectSkipsEveryTest() {
    Report.SecondOpinion counts = TestlibSuite.run(profile(() -> List.of(1, 2))).counts();
    assertThat(counts.run()).isZero();
    assertThat(counts.skipped()).isPositive();
  }

  @Test
  void oneFaultInManyTestsIsOneFinding() {
    TestlibResult result = TestlibSuite.run(profile(SilentRemoval::new));
    assertThat(result.counts().failed()).isGreaterThan(1);
    assertThat(result.findings()).extracting(Finding::id).containsExactly("guava-testlib/remove");
    assertThat(result.findings().get(0).level()).isEqualTo(Level.CONTRACT);
  }

  @Test
  void aFaultThatAllTestsMeetIsOneFinding() {
    TestlibResult result = TestlibSuite.run(profile(OffByOne::new));
    assertThat(result.counts().failed()).isGreaterThan(10);
    assertThat(result.findings()).extracting(Finding::id).containsExactly("guava-testlib/size");
  }

  @Test
  void onlyWhatTheEngineDoesNotExplainIsLeft() {
    TestlibResult result = TestlibSuite.run(profile(SilentRemoval::new));
    assertThat(result.beyond(List.of(finding(Level.CONTRACT, "removeAll")))).isEmpty();
    assertThat(result.beyond(List.of(finding(Level.NOTE, "remove")))).isEmpty();
    assertThat(result.beyond(List.of(finding(Level.NOTE, "removeAll")))).hasSize(1);
    assertThat(result.beyond(List.of(finding(Level.CONTRACT, "hashCode")))).hasSize(1);
  }

  @Test
  void legalOdditiesAreNotes() {
    assertThat(TestlibSuite.run(profile(Odd::new)).findings())
        .extracting(Finding::level)
        .containsExactly(Level.NOTE, Level.NOTE);
  }

  @Test
  void aBrokenTraitFailsOnlyIfItWasPromised() {
    Subject subject = Subject.of("subject", null, QuietClear::new);
    Claims promised = Claims.parse(null, List.of("fail-fast"), List.of(), List.of(), List.of());
    assertThat(TestlibSuite.run(Profiler.profile(subject, Claims.NONE)).findings())
        .extracting(Finding::level)
        .containsExactly(Level.NOTE);
    assertThat(TestlibSuite.run(Profiler.profile(subject, promised)).findings())
        .extracting(Finding::level)
        .containsExactly(Level.PROMISE);
  }

  @Test
  void hangsExitsAndOverflowsOnlyFailTheirTests() {
    List<TestlibCase> tests = TestlibSuite.tests(profile(Wild::new));
    TestlibRunner.Outcome outcome = TestlibRunner.run(tests, Duration.ofMillis(300), tests.size());
    assertThat(outcome.failures())
        .filteredOn(TestlibRunner.Failure::ranAway)
        .extracting(failure -> failure.test().operation())
        .containsExactly("retainAll");
    assertThat(outcome.failures())
        .anyMatch(failure -> failure.involves(Guard.Exit.class::isInstance))
        .anyMatch(failure -> failure.involves(StackOverflowError.class::isInstance));
    assertThat(outcome.run()).isGreaterThan(tests.size() / 2);
  }

  private static Profile profile(Supplier<?> factory) {
    return Profiler.profile(Subject.of("subject", null, factory), Claims.NONE);
  }

  private static Finding finding(Level level, String operation) {
    return new Finding(
        "law", level, operation, "", "", List.of("step;"), "", "", List.of(), null, null);
  }

  static class SilentRemoval extends HashSet<Object> {
    @Override
    public boolean remove(Object element) {
      super.remove(element);
      return false;
    }
  }

  static class OffByOne extends HashSet<Object> {
    @Override
    public int size() {
      return super.size() == 3 ? 4 : super.size();
    }
  }

  static class Odd extends HashSet<Object> {
    @Override
    public boolean retainAll(Collection<?> others) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
      return "odd";
    }
  }

  /** Its iterators go on over the old contents after a clear. */
  static class QuietClear extends java.util.AbstractCollection<Object> {
    private List<Object> elements = new ArrayList<>();

    @Override
    public boolean add(Object element) {
      return elements.add(element);
    }

    @Override
    public void clear() {
      elements = new ArrayList<>();
    }

    @Override
    public Iterator<Object> iterator() {
      return elements.iterator();
    }

    @Override
    public int size() {
      return elements.size();
    }
  }

  static class Wild extends HashSet<Object> {
    @Override
    public boolean retainAll(Collection<?> others) {
      while (true) {
        Guard.poll();
      }
    }

    @Override
    public boolean addAll(Collection<?> others) {
      Guard.exit(3);
      return false;
    }

    @Override
    @SuppressWarnings("InfiniteRecursion")
    public String toString() {
      return toString() + ".";
    }
  }
}
