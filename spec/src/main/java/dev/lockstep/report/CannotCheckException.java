package dev.lockstep.report;

/** The subject or the options allow no check. The message names the cause and the remedy. */
public final class CannotCheckException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes one with a message for the user. */
  public CannotCheckException(String message) {
    super(message);
  }
}
