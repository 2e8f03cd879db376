package dev.lockstep.internal.check;

import dev.lockstep.report.CannotCheckException;
import java.util.concurrent.ThreadLocalRandom;

/** Reads a seed as a user gives it. */
public final class Seeds {
  /** One for the whole JVM, so that one number repeats all its checks. */
  private static final long RANDOM = ThreadLocalRandom.current().nextInt(1_000_000_000);

  private Seeds() {}

  /** Takes a whole number, or {@code random}. */
  public static long parse(String text) {
    try {
      return text.strip().equals("random") ? RANDOM : Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new CannotCheckException(
          "Cannot read the seed '" + text + "'. Give a whole number, or 'random'.");
    }
  }
}
