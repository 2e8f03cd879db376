package dev.lockstep.internal.coverage;

import org.jspecify.annotations.Nullable;

/** A thread on which the probes in a subject's code can be counted. On others they do nothing. */
public abstract class TracedThread extends Thread {
  @Nullable BranchTrace trace;

  protected TracedThread(String name, long stackBytes) {
    super(null, null, name, stackBytes);
  }
}
