package dev.lockstep.internal.execution;

import java.util.regex.Pattern;

/**
 * Tells a crash from anything else that a method without a meaning may throw. Nothing says what
 * such a method demands of its elements, so only what no argument explains counts.
 */
public final class Crashes {
  /** A failed cast between two classes that are neither the JDK's nor made by Lockstep. */
  private static final Pattern CAST_WITHIN_THE_LIBRARY =
      Pattern.compile(
          "class (?!%1$s)\\S+ cannot be cast to class (?!%1$s).*"
              .formatted(
                  "\\[|java\\.|jdk\\.|com\\.sun\\.|dev\\.lockstep\\.internal\\.element\\.|\\S*\\$Proxy"));

  private Crashes() {}

  public static boolean isCrash(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    return thrown instanceof ArrayIndexOutOfBoundsException
        || thrown instanceof NegativeArraySizeException
        || (thrown instanceof NullPointerException
            && (message.startsWith("Cannot ") || thrown.getStackTrace().length == 0))
        || (thrown instanceof ArithmeticException && message.equals("/ by zero"))
        || (thrown instanceof ClassCastException
            && CAST_WITHIN_THE_LIBRARY.matcher(message).matches());
  }
}
