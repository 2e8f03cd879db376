package dev.lockstep.report;

public final class CannotCheckException extends IllegalArgumentException {
  public CannotCheckException(String message) {}
}
