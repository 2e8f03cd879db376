package dev.lockstep.cli.worker;

/** A task ended without an answer. The message says how, and what to do. */
public final class WorkerLostException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean outOfMemory;

  WorkerLostException(String message) {
    this(message, false);
  }

  WorkerLostException(String message, boolean outOfMemory) {
    super(message);
    this.outOfMemory = outOfMemory;
  }

  /** Whether the JVM ended as {@link Worker#EXIT_WHEN_FULL} asks. */
  public boolean isOutOfMemory() {
    return outOfMemory;
  }
}
