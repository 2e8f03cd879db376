package dev.lockstep.internal.outcome;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one call did. It is all that the oracle learns of the subject. */
public sealed interface Outcome {
  /** The subject's answer to the oracle's follow-up question, if it was asked one. */
  default @Nullable Object answer() {
    return null;
  }

  /** The value that the call returned; null if it ended in any other way. */
  default @Nullable Object value() {
    return null;
  }

  /**
   * The call returned a value, or nothing.
   *
   * @param value with entries copied
   * @param answer the subject's answer to the oracle's follow-up question, if it had one
   */
  record Returned(@Nullable Object value, @Nullable Object answer) implements Outcome {
    /** A history keeps every outcome, and many are this one. */
    public static final Returned NULL = new Returned(null, null);
  }

  /** The call returned a view, an iterator or a copy of this class. */
  record Made(Class<?> type) implements Outcome {}

  /** The call threw an exception. */
  record Thrown(Class<?> type, Grounds grounds, @Nullable Object answer) implements Outcome {
    public Thrown(Class<?> type, Grounds grounds) {
      this(type, grounds, null);
    }

    public boolean is(Class<?> other) {
      return other.isAssignableFrom(type);
    }
  }

  /** What is known of why a call threw. Each constant says more than the one before. */
  enum Grounds {
    /** Nothing: it may well be a crash. */
    UNKNOWN,
    /** The subject's code chose to throw it. */
    DELIBERATE,
    /** An instance that holds one of the present elements refuses an argument in the same way. */
    CLASHING_ELEMENT,
    /** An empty instance refuses an argument in the same way. */
    INELIGIBLE_ELEMENT
  }

  /** The call changed a collection or map that it was given to read. */
  record ChangedArgument(List<@Nullable Object> before, List<@Nullable Object> after)
      implements Outcome {}

  /** The call had to be stopped. */
  enum Stopped implements Outcome {
    TIMED_OUT,
    /** A traversal went on yielding elements, which shows without any waiting. */
    ENDLESS,
    EXITED,
    OUT_OF_HEAP,
    OUT_OF_STACK;

    /**
     * Once a subject has filled a heap, a call that allocates more than this counts as filling it.
     */
    public static final int MOST_MEGABYTES = 12;

    public boolean neverEnds() {
      return this == TIMED_OUT || this == ENDLESS;
    }
  }
}
