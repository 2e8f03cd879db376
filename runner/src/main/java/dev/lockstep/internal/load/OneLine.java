package dev.lockstep.internal.load;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts Java source on one line, as reports show a subject. */
final class OneLine {
  private static final String TEXT_BLOCK = "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"";
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final String CHARACTER = "'(?:[^'\\\\\\n]++|\\\\.)*+'";
  private static final String GAP = "(?:\\s++|//[^\\n\\r]*+|/\\*.*?\\*/)++";
  private static final Pattern LITERAL_OR_GAP =
      Pattern.compile(
          "(" + String.join("|", TEXT_BLOCK, STRING, CHARACTER) + ")|" + GAP, Pattern.DOTALL);

  private OneLine() {}

  /** Drops comments, as one would swallow the lines after it. Literals stay as they are. */
  static String of(String source) {
    return LITERAL_OR_GAP
        .matcher(source)
        .replaceAll(match -> match.group(1) == null ? " " : Matcher.quoteReplacement(match.group()))
        .strip();
  }
}
