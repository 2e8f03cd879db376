package dev.lockstep.internal.testlib;

import dev.lockstep.internal.law.Law;
import dev.lockstep.report.Finding;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A demand that testlib makes of many operations, and that one oversight fails in them all. */
enum CommonDemand {
  FAILING_FAST("ConcurrentWith", Law.FAIL_FAST),
  NULL_ARGUMENTS("nullCollectionReference|NullFunction", Law.NULL_ARGUMENT),
  REFUSING_NULL("[nN]ull(Key|Value)?Unsupported|NullValuesAbsent", Law.CONSISTENT_REFUSAL),
  MAPPED_TO_NULL("MappedToNull|nullTreatedAsAbsent|replacesNullValue|presentNullTo", Law.COMPUTE);

  private final Pattern titles;
  private final Law law;

  CommonDemand(String titles, Law law) {
    this.titles = Pattern.compile(titles);
    this.law = law;
  }

  static Optional<CommonDemand> of(TestlibCase test) {
    return Stream.of(values()).filter(theme -> theme.covers(test)).findFirst();
  }

  boolean covers(TestlibCase test) {
    return titles.matcher(test.title()).find();
  }

  boolean covers(Finding finding) {
    return finding.law().equals(law.id());
  }
}
