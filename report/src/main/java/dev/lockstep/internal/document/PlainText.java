package dev.lockstep.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes any text one short, printable line. A document's text passes through here as the document
 * is built or read, so that a writer has only its own markup to escape.
 */
public final class PlainText {
  private static final int LIMIT = 2000;

  private PlainText() {}

  public static String line(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int letter = text.codePointAt(i);
      if (out.length() >= LIMIT) {
        return out + "...";
      } else if (isPrintable(letter)) {
        out.appendCodePoint(letter);
      } else {
        for (char unit : Character.toChars(letter)) {
          out.append(String.format("\\u%04x", (int) unit));
        }
      }
    }
    return out.toString();
  }

  /** Null is a list that a stored report left out. */
  static List<String> lines(@Nullable List<String> texts) {
    return list(texts).stream().map(PlainText::line).toList();
  }

  static @Nullable String optional(@Nullable String text) {
    return text == null ? null : line(text);
  }

  static <T> List<T> list(@Nullable List<T> items) {
    return items == null ? List.of() : List.copyOf(items);
  }

  private static boolean isPrintable(int letter) {
    return switch (Character.getType(letter)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
