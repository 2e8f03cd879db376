package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.AbstractTester;
import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentNavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.DerivedCollectionGenerators.Bound;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.SortedMapTestSuiteBuilder;
import com.google.common.collect.testing.SortedSetTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestSuite;

/** Builds the testlib suite that fits the interface that a subject is checked as. */
final class Suites {
  /** Testlib runs the same tests on a navigable set, its descending view and 16 range views. */
  private static final int SET_VIEWS = 18;

  /** For a map it adds eight ranges of the descending view. */
  private static final int MAP_VIEWS = 26;

  /**
   * Flattened tests.
   *
   * @param omitted how many more the whole suite has
   */
  record Built(List<TestlibCase> tests, int omitted) {
    /** Reflection lists a tester's methods in an order that may differ between runs. */
    Built {
      tests = tests.stream().sorted(TestlibCase.ORDER).toList();
    }
  }

  private final Profile profile;
  private final Generators generators;
  private final Set<Feature<?>> features;
  private final Class<?> face;

  /** The interface is one of java.util that the subject has. */
  Suites(Profile profile, Set<Feature<?>> features, Class<?> face) {
    this.profile = profile;
    this.generators = new Generators(profile);
    this.features = features;
    this.face = face;
  }

  Built whole() {
    return new Built(build(builder(), "", List.of(CollectionSize.ANY)), 0);
  }

  /**
   * The whole suite, but only one range view at each size for a navigable subject: merely building
   * them all takes longer than a check may.
   */
  Built sample() {
    if (!is(NavigableMap.class) && !is(NavigableSet.class)) {
      return whole();
    }
    List<TestlibCase> tests = build(builder(), "", List.of(CollectionSize.ANY, noRanges()));
    int whole = tests.size() / 2 * (is(Map.class) ? MAP_VIEWS : SET_VIEWS);
    tests.addAll(range(CollectionSize.ZERO, Bound.INCLUSIVE, Bound.INCLUSIVE));
    tests.addAll(range(CollectionSize.ONE, Bound.EXCLUSIVE, Bound.NO_BOUND));
    tests.addAll(range(CollectionSize.SEVERAL, Bound.INCLUSIVE, Bound.EXCLUSIVE));
    return new Built(tests, whole - tests.size());
  }

  private FeatureSpecificTestSuiteBuilder<?, ?> builder() {
    if (is(NavigableMap.class)) {
      return ConcurrentNavigableMap.class.isAssignableFrom(profile.type())
          ? ConcurrentNavigableMapTestSuiteBuilder.using(generators.new OfSortedMap())
          : NavigableMapTestSuiteBuilder.using(generators.new OfSortedMap());
    } else if (is(SortedMap.class)) {
      return SortedMapTestSuiteBuilder.using(generators.new OfSortedMap());
    } else if (is(Map.class)) {
      return ConcurrentMap.class.isAssignableFrom(profile.type())
          ? ConcurrentMapTestSuiteBuilder.using(generators.new OfMap())
          : MapTestSuiteBuilder.using(generators.new OfMap());
    } else if (is(NavigableSet.class)) {
      return NavigableSetTestSuiteBuilder.using(generators.new OfSortedSet());
    } else if (is(SortedSet.class)) {
      return SortedSetTestSuiteBuilder.using(generators.new OfSortedSet());
    } else if (is(Set.class)) {
      return SetTestSuiteBuilder.using(generators.new OfSet());
    } else if (is(List.class)) {
      return ListTestSuiteBuilder.using(generators.new OfList());
    } else if (is(Queue.class)) {
      return QueueTestSuiteBuilder.using(generators.new OfQueue());
    }
    return CollectionTestSuiteBuilder.using(generators.new OfCollection());
  }

  private List<TestlibCase> range(CollectionSize size, Bound from, Bound to) {
    return is(Map.class)
        ? build(
            new NavigableMapTestSuiteBuilder<>()
                .newBuilderUsing(generators.new OfSortedMap(), to, from),
            " subMap " + from + "-" + to,
            List.of(size, noRanges(), stop("DESCENDING")))
        : build(
            new NavigableSetTestSuiteBuilder<>()
                .newBuilderUsing(generators.new OfSortedSet(), to, from),
            " subSet " + from + "-" + to,
            List.of(size, noRanges(), CollectionFeature.DESCENDING_VIEW));
  }

  private Feature<?> noRanges() {
    return is(Map.class) ? stop("SUBMAP") : CollectionFeature.SUBSET_VIEW;
  }

  /** The features that stop the derivation of views are public for sets, but not for maps. */
  private static Feature<?> stop(String name) {
    return Stream.of(SortedMapTestSuiteBuilder.class.getDeclaredClasses())
        .filter(Class::isEnum)
        .<Object>flatMap(type -> Stream.of(type.getEnumConstants()))
        .filter(constant -> constant.toString().equals(name))
        .map(constant -> (Feature<?>) constant)
        .findFirst()
        .orElseThrow();
  }

  private List<TestlibCase> build(
      FeatureSpecificTestSuiteBuilder<?, ?> builder, String view, List<Feature<?>> more) {
    List<Feature<?>> all = new ArrayList<>(features);
    all.addAll(more);
    if (!view.isEmpty()) {
      all.remove(CollectionFeature.SERIALIZABLE);
    }
    builder.named(TestlibCase.SUBJECT + view);
    builder.withFeatures(all);
    List<TestlibCase> tests = new ArrayList<>();
    flatten(builder.createTestSuite(), TestlibCase.Place.of(""), tests);
    return tests;
  }

  private static void flatten(TestSuite suite, TestlibCase.Place outer, List<TestlibCase> into) {
    // The innermost suites have the names of their testers.
    TestlibCase.Place place =
        suite.getName().startsWith(TestlibCase.SUBJECT)
            ? TestlibCase.Place.of(suite.getName())
            : outer;
    for (Test test : Collections.list(suite.tests())) {
      if (test instanceof TestSuite inner) {
        flatten(inner, place, into);
      } else {
        into.add(new TestlibCase((AbstractTester<?>) test, place));
      }
    }
  }

  private boolean is(Class<?> wanted) {
    return wanted.isAssignableFrom(face);
  }
}
