package dev.lockstep.internal.shrink;

import java.util.regex.Pattern;

/** How often a program fails, where it does not always. */
public record Frequency(int failed, int runs) {
  private static final Pattern PRINTED = Pattern.compile("in \\d+ of \\d+ runs$");

  /** Whether a finding's text ends with a frequency. */
  public static boolean ends(String text) {
    return PRINTED.matcher(text).find();
  }

  /** Whether it has failed again since it was first seen. */
  public boolean hasRecurred() {
    return failed > 1;
  }

  @Override
  public String toString() {
    return "in " + failed + " of " + runs + " runs";
  }
}
