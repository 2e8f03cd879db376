package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The methods and types that a reproducer may call on. It gets only those that it uses. */
final class Helpers {
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?m)^(?:static class |static .*?|record |interface )(\\w+)(?:\\(| implements| \\{)");
  private static final List<String> ALL = List.of(read().split("\n// ---\n"));

  private Helpers() {}

  private static String read() {
    try (InputStream in = requireNonNull(Helpers.class.getResourceAsStream("helpers.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "").strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A helper calls only those that come after it. */
  static String neededBy(String code) {
    StringBuilder needed = new StringBuilder();
    for (String helper : ALL) {
      String name = DECLARED.matcher(helper).results().findFirst().orElseThrow().group(1);
      String use =
          Character.isUpperCase(name.charAt(0))
              ? "(?<![\\w.\"])" + name + "\\b"
              : "(?<![\\w.])" + name + "\\(";
      if (Pattern.compile(use).matcher(code + needed).find()) {
        needed.append('\n').append(helper.indent(2).replaceAll("(?m)^ +$", ""));
      }
    }
    return needed.toString();
  }
}
