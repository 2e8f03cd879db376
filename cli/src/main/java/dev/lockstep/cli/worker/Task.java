package dev.lockstep.cli.worker;

import dev.lockstep.internal.check.Progress;

/** Work for a {@link Worker}. It travels as JSON, as its answer does, so both are plain records. */
public interface Task<A> {
  /** Runs in the worker. */
  A run(Progress progress);
}
