package dev.lockstep.internal.coverage;

import org.jspecify.annotations.Nullable;

/**
 * What instrumented code calls. A condition has two probes for its two outcomes: the given one,
 * which is even, and the next.
 */
public final class BranchProbes {
  private BranchProbes() {}

  public static void enter(int probe) {
    BranchTrace trace = BranchTrace.current();
    if (trace != null) {
      trace.hit(probe);
    }
  }

  public static void equal(int one, int other, int probe) {
    compared(one, other, one == other ? probe : probe + 1);
  }

  public static void less(int one, int other, int probe) {
    compared(one, other, one < other ? probe : probe + 1);
  }

  public static void greater(int one, int other, int probe) {
    compared(one, other, one > other ? probe : probe + 1);
  }

  @SuppressWarnings("ReferenceEquality") // It repeats the subject's own test.
  public static void same(@Nullable Object one, @Nullable Object other, int probe) {
    enter(one == other ? probe : probe + 1);
  }

  /** A switch has a probe for each case and then one for the default. */
  public static void select(int key, int number) {
    BranchTrace trace = BranchTrace.current();
    if (trace != null) {
      trace.hit(ProbeRegistry.probeOfCase(number, key));
    }
  }

  /** Stands in for the instruction that compares two longs. */
  public static int compareLongs(long one, long other) {
    BranchTrace trace = BranchTrace.current();
    if (trace != null) {
      trace.compared(one, other);
    }
    return Long.compare(one, other);
  }

  /** Comes before a call of equals, compareTo or the like. */
  public static void compareObjects(@Nullable Object one, @Nullable Object other) {
    BranchTrace trace = BranchTrace.current();
    if (trace != null) {
      trace.compared(one, other);
    }
  }

  private static void compared(int one, int other, int probe) {
    BranchTrace trace = BranchTrace.current();
    if (trace != null) {
      trace.hit(probe, Math.abs((long) one - other));
      trace.compared(one, other);
    }
  }
}
