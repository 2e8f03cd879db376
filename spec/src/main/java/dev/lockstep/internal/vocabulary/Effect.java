package dev.lockstep.internal.vocabulary;

/** The most that an operation does to the contents. */
public enum Effect {
  READ,
  REMOVE,
  /** Stores something in the place of something else. */
  REPLACE,
  INSERT;

  public boolean stores() {
    return this == REPLACE || this == INSERT;
  }
}
