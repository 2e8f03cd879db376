package dev.lockstep.internal.testlib;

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
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** Builds the testlib suite that fits a profile, and flattens it. */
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
  record Built(List<TestCase> tests, int omitted) {}

  private final Profile profile;
  private final TestlibSamples samples;
  private final Set<Feature<?>> features;
  private final boolean sorted;

  /** With {@code sorted} false, a sorted subject gets the suite of a plain map or set. */
  Suites(Profile profile, Set<Feature<?>> features, boolean sorted) {
    this.profile = profile;
    this.samples = new TestlibSamples(profile);
    this.features = features;
    this.sorted = sorted;
  }

  Built whole() {
    return new Built(build(builder(), "", List.of(CollectionSize.ANY)), 0);
  }

  /**
   * The whole suite, but only one range view at each size for a navigable subject: merely building
   * them all takes longer than a check may.
   */
  Built sample() {
    if (!sorted || !(is(NavigableMap.class) || is(NavigableSet.class))) {
      return whole();
    }
    List<TestCase> tests = build(builder(), "", List.of(CollectionSize.ANY, noRanges()));
    int whole = tests.size() / 2 * (profile.family().hasValues() ? MAP_VIEWS : SET_VIEWS);
    tests.addAll(range(CollectionSize.ZERO, Bound.INCLUSIVE, Bound.INCLUSIVE));
    tests.addAll(range(CollectionSize.ONE, Bound.EXCLUSIVE, Bound.NO_BOUND));
    tests.addAll(range(CollectionSize.SEVERAL, Bound.INCLUSIVE, Bound.EXCLUSIVE));
    return new Built(tests, whole - tests.size());
  }

  private FeatureSpecificTestSuiteBuilder<?, ?> builder() {
    Class<?> face = profile.family().type();
    if (face == Map.class) {
      return sorted ? sortedMapBuilder() : mapBuilder();
    } else if (face == Set.class) {
      return sorted ? sortedSetBuilder() : SetTestSuiteBuilder.using(new Generators.OfSet(samples));
    } else if (face == List.class) {
      return ListTestSuiteBuilder.using(new Generators.OfList(samples));
    }
    return face == Queue.class
        ? QueueTestSuiteBuilder.using(new Generators.OfQueue(samples))
        : CollectionTestSuiteBuilder.using(new Generators.OfCollection(samples));
  }

  private MapTestSuiteBuilder<Object, Object> mapBuilder() {
    Generators.OfMap maps = new Generators.OfMap(samples);
    return is(ConcurrentMap.class)
        ? ConcurrentMapTestSuiteBuilder.using(maps)
        : MapTestSuiteBuilder.using(maps);
  }

  private SortedMapTestSuiteBuilder<Object, Object> sortedMapBuilder() {
    Generators.OfSortedMap maps = new Generators.OfSortedMap(samples);
    if (is(ConcurrentNavigableMap.class)) {
      return ConcurrentNavigableMapTestSuiteBuilder.using(maps);
    }
    return is(NavigableMap.class)
        ? NavigableMapTestSuiteBuilder.using(maps)
        : SortedMapTestSuiteBuilder.using(maps);
  }

  private SortedSetTestSuiteBuilder<Object> sortedSetBuilder() {
    Generators.OfSortedSet sets = new Generators.OfSortedSet(samples);
    return is(NavigableSet.class)
        ? NavigableSetTestSuiteBuilder.using(sets)
        : SortedSetTestSuiteBuilder.using(sets);
  }

  private List<TestCase> range(CollectionSize size, Bound from, Bound to) {
    boolean map = profile.family().hasValues();
    FeatureSpecificTestSuiteBuilder<?, ?> builder =
        map
            ? new NavigableMapTestSuiteBuilder<>()
                .newBuilderUsing(new Generators.OfSortedMap(samples), to, from)
            : new NavigableSetTestSuiteBuilder<>()
                .newBuilderUsing(new Generators.OfSortedSet(samples), to, from);
    return build(
        builder,
        (map ? " subMap " : " subSet ") + from + "-" + to,
        List.of(size, noRanges(), map ? stop("DESCENDING") : CollectionFeature.DESCENDING_VIEW));
  }

  private Feature<?> noRanges() {
    return profile.family().hasValues() ? stop("SUBMAP") : CollectionFeature.SUBSET_VIEW;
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

  private List<TestCase> build(
      FeatureSpecificTestSuiteBuilder<?, ?> builder, String view, List<Feature<?>> more) {
    List<Feature<?>> all = new ArrayList<>(features);
    all.addAll(more);
    if (!view.isEmpty()) {
      all.remove(CollectionFeature.SERIALIZABLE);
    }
    builder.named("subject" + view);
    builder.withFeatures(all);
    List<TestCase> tests = new ArrayList<>();
    flatten(builder.createTestSuite(), tests);
    return tests;
  }

  private static void flatten(Test test, List<TestCase> into) {
    if (test instanceof TestSuite suite) {
      Collections.list(suite.tests()).forEach(each -> flatten(each, into));
    } else {
      into.add((TestCase) test);
    }
  }

  private boolean is(Class<?> face) {
    return face.isAssignableFrom(profile.type());
  }
}
