package dev.lockstep.internal.check;

import dev.lockstep.report.CannotCheckException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How long the search runs: a count of steps, which repeats exactly, or a time.
 *
 * @param adaptive whether the search may end sooner, once it has long found nothing new
 */
public record Budget(long steps, @Nullable Duration time, boolean adaptive) {
  public static final Budget DEFAULT = steps(2_000_000);

  /** The name of the budget for a survey of many classes, most of which are thin wrappers. */
  public static final String AUTO = "auto";

  private static final Budget ADAPTIVE = new Budget(300_000, null, true);
  private static final long LEAST_IF_ADAPTIVE = 60_000;

  private static final Pattern FORM = Pattern.compile("([0-9]{1,15})(ms|s|m|h)?");

  public Budget {
    if (steps < 1 || (time != null && (time.isZero() || time.isNegative()))) {
      throw new CannotCheckException("A budget must be above zero, such as 30s or 5000000.");
    }
  }

  public static Budget steps(long steps) {
    return new Budget(steps, null, false);
  }

  public static Budget time(Duration time) {
    return new Budget(Long.MAX_VALUE, time, false);
  }

  /** Whether to end early: the latter half of the steps that are spent has brought no news. */
  boolean endsAt(long spent, long spentAtLastNews) {
    return adaptive && spent >= Math.max(LEAST_IF_ADAPTIVE, 2 * spentAtLastNews);
  }

  /** Whether it has room for programs of tens of thousands of elements. */
  boolean allowsLongPrograms() {
    return time == null ? steps >= 1_000_000 : time.toSeconds() >= 5;
  }

  /** Reads {@code 5000000}, {@code 30s}, {@code 2m} and the like. */
  public static Budget parse(String text) {
    if (text.strip().equals(AUTO)) {
      return ADAPTIVE;
    }
    Matcher form = FORM.matcher(text.strip().replace("_", ""));
    if (!form.matches() || (form.group(2) != null && form.group(1).length() > 6)) {
      throw new CannotCheckException(
          "Cannot read the budget '"
              + text
              + "'. Give a time such as 30s or 2m, or a count of steps such as 5000000.");
    }
    long amount = Long.parseLong(form.group(1));
    String unit = form.group(2);
    if (unit == null) {
      return steps(amount);
    }
    return time(
        unit.equals("ms") ? Duration.ofMillis(amount) : Duration.parse("PT" + amount + unit));
  }
}
