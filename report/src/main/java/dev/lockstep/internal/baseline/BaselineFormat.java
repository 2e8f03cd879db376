package dev.lockstep.internal.baseline;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a baseline: a line that gives the format, then each subject with its entries. */
final class BaselineFormat {
  private static final String MAGIC = "lockstep-baseline";
  private static final String HEAD = MAGIC + " 1";
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern COMMENT = Pattern.compile("(?<![^\\s\\p{Z}\\p{Cf}])#");
  private static final Pattern FINDING_ID = Pattern.compile("[^/ ]+/.+");

  private final Baseline baseline = new Baseline();
  private final List<String> pending = new ArrayList<>();
  private boolean started;
  private @Nullable Section section;

  private BaselineFormat() {}

  static Baseline parse(String text, Path file) {
    BaselineFormat parser = new BaselineFormat();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      try {
        parser.line(line);
      } catch (CannotCheckException e) {
        throw new CannotCheckException(file + ", line " + number + ": " + e.getMessage());
      }
    }
    (parser.started ? parser.baseline.tail : parser.baseline.head.above).addAll(parser.pending);
    return parser.baseline;
  }

  static String print(Baseline baseline) {
    StringBuilder out = new StringBuilder();
    baseline.head.print("", HEAD, out);
    baseline.sections.forEach((name, section) -> section.print(name, out.append('\n')));
    if (!baseline.tail.isEmpty()) {
      out.append('\n').append(String.join("\n", baseline.tail)).append('\n');
    }
    return out.toString();
  }

  /** The text with single plain spaces between its words and none around them. */
  static String tidy(String text) {
    return BLANKS.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  private void line(String line) {
    var hash = COMMENT.matcher(line);
    int end = hash.find() ? hash.start() : line.length();
    String content = tidy(line.substring(0, end));
    String comment = line.substring(end).strip();
    if (!content.isEmpty()) {
      commentsOf(content).add(pending, comment);
      pending.clear();
    } else if (!comment.isEmpty()) {
      pending.add(comment);
    }
  }

  /** Takes in a line that is no comment, and gives the place for the comments on it. */
  private Comments commentsOf(String content) {
    String[] words = content.split(" ", 2);
    String keyword = words[0].toLowerCase(Locale.ROOT);
    String rest = words.length > 1 ? words[1] : "";
    if (keyword.equals(MAGIC)) {
      if (!rest.equals("1")) {
        throw malformed(content, "This Lockstep reads '" + HEAD + "'; use a later release.");
      }
      started = true;
      return baseline.head;
    } else if (!started) {
      throw malformed(content, "A baseline starts with '" + HEAD + "'.");
    } else if (keyword.equals("subject") && !rest.isEmpty()) {
      section = baseline.sections.computeIfAbsent(rest, name -> new Section());
      return section.heading;
    }
    String entry;
    if (keyword.equals("trait") && !rest.isEmpty()) {
      entry = Baseline.TRAIT + Traits.declared(List.of(rest)).describe().get(0).name();
    } else if (keyword.equals("accept") && FINDING_ID.matcher(rest).matches()) {
      entry = Baseline.ACCEPT + rest;
    } else {
      throw malformed(content, "Write 'subject NAME', 'trait TRAIT' or 'accept LAW/OPERATION'.");
    }
    if (section == null) {
      throw malformed(content, "Put a line 'subject NAME' above it.");
    }
    return section.entries.computeIfAbsent(entry, unused -> new Comments());
  }

  private static CannotCheckException malformed(String content, String remedy) {
    return new CannotCheckException(
        "Cannot read '" + Literals.escape(Literals.cut(content)) + "'. " + remedy);
  }
}
