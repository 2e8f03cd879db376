package dev.lockstep.internal.vocabulary;

/** What an operation of a thread-safe collection promises while other threads call it too. */
public enum Concurrency {
  /** It takes effect at one instant. */
  ATOMIC,
  /**
   * It may be spread over time. It deals with each element that is there throughout, and may or may
   * not with one that comes or goes meanwhile.
   */
  WEAKLY_CONSISTENT,
  /** No contract covers it, so it is not raced. */
  NOTHING
}
