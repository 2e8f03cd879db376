package dev.lockstep.internal.mutation.plan;

import dev.lockstep.report.CannotCheckException;
import java.util.stream.Stream;

/** A set of tests that is run against the mutants. The ids are stored in reports. */
public enum Suite {
  /** Lockstep's own models, with the cost laws and without guava-testlib. */
  LOCKSTEP("lockstep"),
  TESTLIB("guava-testlib"),
  /** The JUnit tests of the subject's author. */
  TESTS("tests");

  private final String id;

  Suite(String id) {
    this.id = id;
  }

  public static Suite named(String id) {
    return Stream.of(values())
        .filter(suite -> suite.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new CannotCheckException(
                    "Unknown suite '" + id + "'. Use lockstep, guava-testlib or tests."));
  }

  public String id() {
    return id;
  }
}
