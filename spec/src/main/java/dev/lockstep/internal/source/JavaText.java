package dev.lockstep.internal.source;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the code in a piece of Java from its text, which is its literals and comments. Text may
 * come from a subject and look like anything, so whatever reads or edits Java does so through here.
 */
public final class JavaText {
  private static final String TEXT_BLOCK = "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"";
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final String CHARACTER = "'(?:[^'\\\\\\n]++|\\\\.)*+'";
  private static final String COMMENT = "//[^\\n\\r]*+|/\\*.*?\\*/";

  /** A literal in the first group, a comment in the second, or else a stretch of code. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(%s|%s|%s)|(%s)|.[^\"'/]*+".formatted(TEXT_BLOCK, STRING, CHARACTER, COMMENT),
          Pattern.DOTALL);

  private static final Pattern NAME =
      Pattern.compile("(?U)(?<![\\w$.])(?!\\d)[\\w$]++(?:\\.[\\w$]++)*+");

  private JavaText() {}

  /** Edits each stretch of code, and leaves the text between them as it is. */
  static String editCode(String java, UnaryOperator<String> edit) {
    return edit(java, edit, UnaryOperator.identity(), UnaryOperator.identity());
  }

  /** Edits each name in the code, with all its dots: {@code java.util.List.of} is one name. */
  static String editNames(String java, UnaryOperator<String> edit) {
    return editCode(
        java,
        code ->
            NAME.matcher(code)
                .replaceAll(name -> Matcher.quoteReplacement(edit.apply(name.group()))));
  }

  /** Puts other Java in the place of a variable or a class, wherever the code uses it. */
  public static String substitute(String java, String name, String other) {
    // A method of that name is another thing, but a constructor is its class.
    Pattern use =
        Pattern.compile(
            "(?U)(?<![\\w$.]|::)%1$s(?![\\w$]|(?<!new %1$s)\\()".formatted(Pattern.quote(name)));
    return editCode(java, code -> use.matcher(code).replaceAll(Matcher.quoteReplacement(other)));
  }

  /** The Java with empty strings for its literals and no comments, for questions on its form. */
  public static String code(String java) {
    return edit(java, UnaryOperator.identity(), literal -> "\"\"", comment -> "").strip();
  }

  /** Drops comments, as one would swallow the lines after it. Literals stay as they are. */
  public static String oneLine(String java) {
    String plain = edit(java, UnaryOperator.identity(), UnaryOperator.identity(), comment -> " ");
    return editCode(plain, code -> code.replaceAll("\\s+", " ")).strip();
  }

  /** A cast binds more tightly than a choice, which therefore gets parentheses. */
  public static String cast(String type, String expression) {
    boolean choice = code(expression).matches("(?s).*\\?(?!\\s*+(?:[>,]|extends |super )).*");
    return "(" + type + ") " + (choice ? "(" + expression + ")" : expression);
  }

  /** The lines of a block, such as a loop or a lambda, between its first line and its last. */
  public static List<String> block(String first, List<String> body, String last) {
    return Stream.of(List.of(first), body, List.of(last)).flatMap(List::stream).toList();
  }

  /** Even in a comment, Java reads a backslash and a u as the start of a character. */
  public static String comment(String text) {
    return "// " + text.replaceAll("\\R", " ").replaceAll("\\\\+u", "\\\\\\\\u");
  }

  private static String edit(
      String java,
      UnaryOperator<String> code,
      UnaryOperator<String> literal,
      UnaryOperator<String> comment) {
    StringBuilder edited = new StringBuilder();
    for (Matcher piece = PIECE.matcher(java); piece.find(); ) {
      UnaryOperator<String> edit =
          piece.start(1) >= 0 ? literal : piece.start(2) >= 0 ? comment : code;
      edited.append(edit.apply(piece.group()));
    }
    return edited.toString();
  }
}
