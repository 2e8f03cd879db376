package dev.lockstep.report;

public enum Level {
  CONTRACT,
  PROMISE,
  NOTE;

  public native boolean fails(boolean strict);
}
