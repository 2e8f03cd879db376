package dev.lockstep.internal.coverage;

import org.jspecify.annotations.Nullable;

/**
 * What instrumented code calls. A condition has two probes for its two outcomes: the given one,
 * which is even, and the next. The methods are short enough for the JVM's quick compiler to inline.
 */
public final class BranchProbes {
  private BranchProbes() {}

  /** Counts the start of a method, which keeps the result for its other probes. */
  public static @Nullable BranchTrace enter(int probe) {
    BranchTrace trace = Thread.currentThread() instanceof TracedThread thread ? thread.trace : null;
    if (trace != null) {
      trace.hit(probe);
    }
    return trace;
  }

  public static void equal(int one, int other, @Nullable BranchTrace trace, int probe) {
    if (trace != null) {
      trace.hit(one, other, one == other ? probe : probe + 1);
    }
  }

  public static void less(int one, int other, @Nullable BranchTrace trace, int probe) {
    if (trace != null) {
      trace.hit(one, other, one < other ? probe : probe + 1);
    }
  }

  public static void greater(int one, int other, @Nullable BranchTrace trace, int probe) {
    if (trace != null) {
      trace.hit(one, other, one > other ? probe : probe + 1);
    }
  }

  @SuppressWarnings("ReferenceEquality") // It repeats the subject's own test.
  public static void same(
      @Nullable Object one, @Nullable Object other, @Nullable BranchTrace trace, int probe) {
    if (trace != null) {
      trace.hit(one == other ? probe : probe + 1);
    }
  }

  /** A switch has a probe for each case and then one for the default. */
  public static void select(int key, @Nullable BranchTrace trace, int number) {
    if (trace != null) {
      trace.hit(ProbeRegistry.probeOfCase(number, key));
    }
  }

  /** Stands in for the instruction that compares two longs. */
  public static int compareLongs(long one, long other, @Nullable BranchTrace trace) {
    if (trace != null) {
      trace.compared(one, other);
    }
    return Long.compare(one, other);
  }

  /** Comes before a call of equals, compareTo or the like. */
  public static void compareObjects(
      @Nullable Object one, @Nullable Object other, @Nullable BranchTrace trace) {
    if (trace != null) {
      trace.compared(one, other);
    }
  }
}
