package dev.lockstep.internal.junit;

import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.check.Settings;
import dev.lockstep.report.CannotCheckException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The system properties that a build may set for all its checks. */
public final class TestProperties {
  public static final String UPDATE_BASELINE = "lockstep.updateBaseline";

  private TestProperties() {}

  public static Optional<Long> seed() {
    return read("lockstep.seed", Settings::parseSeed);
  }

  public static Optional<Budget> budget() {
    return read("lockstep.budget", Budget::parse);
  }

  public static boolean updatesBaseline() {
    return read(UPDATE_BASELINE, TestProperties::flag).orElse(false);
  }

  /** The folder that holds a report folder for each check. */
  static Path reports() {
    return read("lockstep.out", Path::of).orElseGet(TestProperties::usualReports);
  }

  private static Path usualReports() {
    if (System.getProperty("org.gradle.test.worker") != null) {
      return Path.of("build", "reports", "lockstep");
    } else if (Files.exists(Path.of("pom.xml"))) {
      return Path.of("target", "lockstep", "junit");
    }
    return Files.isDirectory(Path.of("build"))
        ? Path.of("build", "reports", "lockstep")
        : Path.of("lockstep-report", "junit");
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new CannotCheckException("Cannot read '" + text + "'. Give true or false.");
    };
  }

  private static <T> Optional<T> read(String name, Function<String, T> parser) {
    String text = System.getProperty(name, "").strip();
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
    } catch (CannotCheckException e) {
      throw new CannotCheckException("-D" + name + ": " + e.getMessage());
    }
  }
}
