package dev.lockstep.internal.subject;

import dev.lockstep.internal.element.Literals;

/** Words for a class of the subject that did not load. */
public final class LoadFailures {
  /** A chain of causes may be circular. */
  private static final int MOST_CAUSES = 20;

  private LoadFailures() {}

  /** The cause in brackets, and then a remedy. */
  public static String causeAndRemedy(Throwable failure) {
    Throwable cause = failure;
    boolean inInitializer = false;
    for (int i = 0; i < MOST_CAUSES && cause instanceof ExceptionInInitializerError wrapper; i++) {
      Throwable wrapped = wrapper.getCause();
      cause = wrapped == null ? wrapper : wrapped;
      inInitializer = true;
    }
    boolean classIsMissing =
        cause instanceof NoClassDefFoundError || cause.getCause() instanceof ClassNotFoundException;
    return inInitializer && !classIsMissing
        ? "(a static initializer threw "
            + Literals.text(cause)
            + "). Set up what it needs with --jvm-arg, or in the first statements of --create."
        : "(" + Literals.text(cause) + "). Add what it needs with --classpath or --artifact.";
  }
}
