package dev.lockstep.internal.document;

/** How a command ended. */
public enum ExitStatus {
  CONFORMS(0),
  FAILS(1),
  COULD_NOT_CHECK(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** Any status that Lockstep does not give means that it could not check. */
  public static ExitStatus of(int code) {
    return code == CONFORMS.code ? CONFORMS : code == FAILS.code ? FAILS : COULD_NOT_CHECK;
  }

  /** The exit status. */
  public int code() {
    return code;
  }
}
