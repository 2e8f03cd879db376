package dev.lockstep.internal.rule;

import dev.lockstep.internal.trait.Trait;
import java.util.function.Supplier;

/** What a probe needs of whoever runs it, as the subject's code may crash or never return. */
public interface Sandbox {
  /**
   * The answer, or {@code otherwise} if the subject fails: the search makes the same calls, and
   * reports it. The instances that the question has made are closed afterwards.
   */
  <T> T ask(Supplier<T> question, T otherwise);

  /** Says that another call into the subject starts, which gets an allowance of time of its own. */
  void startCall();

  /** Gives the subject's own threads a moment to catch up. */
  void pause();

  /** Runs a probe that takes minutes on a slow subject. False if it was given up for its time. */
  boolean finishes(Runnable longProbe);

  /** Whether the trait is an order that the concrete JDK superclass of the type keeps. */
  boolean inherits(Class<?> type, Trait trait);
}
