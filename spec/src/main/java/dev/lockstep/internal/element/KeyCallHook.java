package dev.lockstep.internal.element;

/**
 * Runs whenever a subject compares one of Lockstep's own keys. It lets a runner end a loop that
 * compares keys for ever, even in code that it could not instrument.
 */
public final class KeyCallHook {
  private static volatile Runnable action = () -> {};

  private KeyCallHook() {}

  public static void set(Runnable onEachCall) {
    action = onEachCall;
  }

  static void run() {
    action.run();
  }
}
