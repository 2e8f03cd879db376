package dev.lockstep.gate;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.ChainedHashSet;
import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.OrderedHashMap;
import dev.lockstep.collections.OrderedHashSet;
import dev.lockstep.collections.StripedHashMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** guava-testlib's suites, with the features declared by hand and no test suppressed. */
class TestlibGateTest {
  @TestFactory
  Stream<DynamicTest> everySuitePasses() {
    return Stream.of(
        mapSuite("ChainedHashMap", ChainedHashMap::new, SERIALIZABLE),
        mapSuite("OrderedHashMap", OrderedHashMap::new, SERIALIZABLE, KNOWN_ORDER),
        mapSuite(
            "OrderedHashMap, access order",
            () -> new OrderedHashMap<>(16, 0.75f, true),
            SERIALIZABLE),
        mapSuite("OrderedHashMap.reversed", () -> new OrderedHashMap<String, String>().reversed()),
        mapSuite("IndexedHashMap", IndexedHashMap::new, SERIALIZABLE, KNOWN_ORDER),
        setSuite("ChainedHashSet", ChainedHashSet::new, SERIALIZABLE),
        setSuite("OrderedHashSet", OrderedHashSet::new, SERIALIZABLE, KNOWN_ORDER),
        setSuite("OrderedHashSet.reversed", () -> new OrderedHashSet<String>().reversed()),
        running(
            ConcurrentMapTestSuiteBuilder.using(maps(StripedHashMap::new))
                .named("StripedHashMap")
                .withFeatures(
                    CollectionSize.ANY,
                    MapFeature.GENERAL_PURPOSE,
                    SUPPORTS_ITERATOR_REMOVE,
                    SERIALIZABLE)
                .createTestSuite()));
  }

  private static DynamicTest mapSuite(
      String name, Supplier<Map<String, String>> empty, Feature<?>... more) {
    return running(
        MapTestSuiteBuilder.using(maps(empty))
            .named(name)
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                SUPPORTS_ITERATOR_REMOVE)
            .withFeatures(more)
            .createTestSuite());
  }

  private static DynamicTest setSuite(
      String name, Supplier<Set<String>> empty, Feature<?>... more) {
    var sets =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] elements) {
            Set<String> set = empty.get();
            Collections.addAll(set, elements);
            return set;
          }
        };
    return running(
        SetTestSuiteBuilder.using(sets)
            .named(name)
            .withFeatures(
                CollectionSize.ANY,
                SetFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .withFeatures(more)
            .createTestSuite());
  }

  private static TestStringMapGenerator maps(Supplier<Map<String, String>> empty) {
    return new TestStringMapGenerator() {
      @Override
      protected Map<String, String> create(Map.Entry<String, String>[] entries) {
        Map<String, String> map = empty.get();
        for (Map.Entry<String, String> entry : entries) {
          map.put(entry.getKey(), entry.getValue());
        }
        return map;
      }
    };
  }

  private static DynamicTest running(TestSuite suite) {
    return dynamicTest(
        suite.getName(),
        () -> {
          var result = new TestResult();
          suite.run(result);
          assertThat(Collections.list(result.errors())).isEmpty();
          assertThat(Collections.list(result.failures())).isEmpty();
          assertThat(result.runCount()).isGreaterThan(200);
        });
  }
}
