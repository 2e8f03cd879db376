package dev.lockstep.cli.document;

/** How a command ended. */
public enum ExitStatus {
  CONFORMS(0),
  FAILS(1),
  COULD_NOT_CHECK(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** The exit status. */
  public int code() {
    return code;
  }
}
