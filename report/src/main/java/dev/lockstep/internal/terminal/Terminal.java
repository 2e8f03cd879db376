package dev.lockstep.internal.terminal;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * Where a command prints: results to {@code out}, progress and errors to {@code err}.
 *
 * @param unicode whether symbols outside ASCII can be shown
 * @param interactive whether a line can be drawn over again
 */
public record Terminal(
    PrintWriter out, PrintWriter err, boolean colour, boolean unicode, boolean interactive) {

  /** How a piece of text looks. */
  public enum Style {
    BOLD("1"),
    FAINT("2"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  /** The terminal of this process. Colour that is allowed is still left out of a pipe. */
  public static Terminal of(PrintWriter out, PrintWriter err, boolean allowsColour) {
    boolean interactive = hasConsole() && !"dumb".equals(System.getenv("TERM"));
    boolean piped = !interactive && System.getenv("CLICOLOR_FORCE") == null;
    return new Terminal(
        out, err, !piped && allowsColour, charset().newEncoder().canEncode("✓✗█░"), interactive);
  }

  /** The locale's encoding, which from Java 18 on is not the default charset. */
  public static Charset charset() {
    return Stream.of("stdout.encoding", "sun.stdout.encoding", "native.encoding")
        .map(property -> System.getProperty(property, ""))
        .filter(name -> name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name))
        .map(Charset::forName)
        .findFirst()
        .orElse(StandardCharsets.US_ASCII);
  }

  public String paint(Style style, String text) {
    return colour ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  public String symbol(String fancy, String ascii) {
    return unicode ? fancy : ascii;
  }

  @SuppressWarnings("SystemConsoleNull") // It may be null on every Java but those named below.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // Java 22 to 24 have a console even in a pipe.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
