package dev.lockstep.report;

import java.util.Locale;

/** How much a finding weighs, heaviest first. */
public enum Level {
  /** The interface's Javadoc is broken. Fails the run. */
  CONTRACT,
  /**
   * A declared trait is broken, an order that the JDK superclass promises, or something that {@code
   * like} implies. Fails the run.
   */
  PROMISE,
  /**
   * A JDK convention is broken, a trait that was only inferred, or a contract in code that is
   * inherited from the JDK. Fails a strict run.
   */
  NOTE;

  /** Whether a finding of this level fails a run. */
  public boolean fails(boolean strict) {
    return strict || this != NOTE;
  }

  /** The name as reports print it, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
