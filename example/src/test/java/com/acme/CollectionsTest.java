package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lockstep.Lockstep;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Report;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CollectionsTest {
  @Test
  void theCacheIsALinkedHashMapThatEvicts() {
    Lockstep.of(() -> new LruCache<>(8))
        .like(LinkedHashMap.class)
        .trait("access-order", "evicts-eldest=8")
        .verify();
  }

  @TestFactory
  Stream<DynamicTest> theListHasNoFaultButTheKnownOne() {
    return Lockstep.of(LegacyList::new)
        .budget(300_000)
        .baseline(Path.of("lockstep.baseline"))
        .tests();
  }

  @Test
  void withoutItsBaselineTheListFails() {
    Report report = Lockstep.of(LegacyList::new).budget(100_000).report();

    assertEquals(
        List.of("lookup/lastIndexOf"), report.failures(false).stream().map(Finding::id).toList());
  }
}
