package dev.lockstep.internal.mutation.score;

import java.util.Locale;

/**
 * The result of running a suite against a mutant. Where suites are joined, the status that is
 * declared first wins.
 */
public enum MutantStatus {
  KILLED,
  TIMED_OUT,
  /** The mutant did not load, or took its JVM down. It does not count as detected. */
  ERROR,
  SURVIVED,
  NOT_COVERED,
  /** The suite skipped the mutant, because the models had already detected it. */
  NOT_RUN;

  static MutantStatus fromPit(String status) {
    return switch (status) {
      case "KILLED" -> KILLED;
      case "TIMED_OUT" -> TIMED_OUT;
      case "SURVIVED" -> SURVIVED;
      case "NO_COVERAGE" -> NOT_COVERED;
      default -> ERROR;
    };
  }

  public boolean isDetected() {
    return this == KILLED || this == TIMED_OUT;
  }

  /** As it is stored in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
