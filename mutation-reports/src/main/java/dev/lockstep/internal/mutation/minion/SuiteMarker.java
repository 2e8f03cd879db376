package dev.lockstep.internal.mutation.minion;

/** The class that PIT is given as its test. {@link SuitePlugin} finds a plan's checks in it. */
public final class SuiteMarker {
  private SuiteMarker() {}
}
