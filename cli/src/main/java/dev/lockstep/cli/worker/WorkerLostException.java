package dev.lockstep.cli.worker;

/** A task ended without an answer. The message says how, and what to do. */
public final class WorkerLostException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WorkerLostException(String message) {
    super(message);
  }
}
