package dev.lockstep.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The methods and types that printed Java may call on. A file gets only those that it uses. */
final class Helpers {
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?m)^(?:static class |static .*?|record |interface )(\\w+)(?:\\(| implements| \\{)");

  /** A type or a call of a method that has nothing before its name. */
  private static final Pattern USED = Pattern.compile("(?<![\\w$.])(?:[A-Z]\\w*+|\\w++(?=\\())");

  private static final Map<String, String> BY_NAME = read();

  private Helpers() {}

  private static Map<String, String> read() {
    try (InputStream in = requireNonNull(Helpers.class.getResourceAsStream("helpers.txt"))) {
      String all = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "").strip();
      Map<String, String> byName = new LinkedHashMap<>();
      for (String helper : all.split("\n// ---\n", -1)) {
        byName.put(DECLARED.matcher(helper).results().findFirst().orElseThrow().group(1), helper);
      }
      return byName;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean declares(String name) {
    return BY_NAME.containsKey(name);
  }

  /** Their source, each after an empty line. A helper uses only those that come after it. */
  static String neededBy(String java) {
    Set<String> used = new HashSet<>(usedBy(java));
    StringBuilder needed = new StringBuilder();
    BY_NAME.forEach(
        (name, helper) -> {
          if (used.contains(name)) {
            needed.append('\n').append(helper).append('\n');
            used.addAll(usedBy(helper));
          }
        });
    return needed.toString();
  }

  private static List<String> usedBy(String java) {
    return USED.matcher(JavaText.code(java)).results().map(MatchResult::group).toList();
  }
}
