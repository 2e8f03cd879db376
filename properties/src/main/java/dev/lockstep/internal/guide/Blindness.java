package dev.lockstep.internal.guide;

/** Why a search was not guided by the subject's branches. */
public enum Blindness {
  JDK_CODE("its code is the JDK's, which is not instrumented"),
  NOT_INSTRUMENTED("its classes could not be instrumented"),
  UNREPEATABLE(
      "the same program takes other branches each time, so one seed would not give one result"),
  SWITCHED_OFF("guidance was switched off");

  private final String reason;

  Blindness(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
