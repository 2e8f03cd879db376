package dev.lockstep.internal.document;

import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Finding} as a report stores it.
 *
 * @param accepted whether the baseline knows it
 * @param declaredIn the class that the blamed method comes from, if known
 * @param reproducer the path of the reproducer within the report's folder
 * @param source the text of that file, so that report.json alone is enough to merge
 */
public record FindingEntry(
    String id,
    String law,
    String level,
    String operation,
    String rule,
    String setup,
    List<String> steps,
    String expected,
    String actual,
    List<String> alsoSeenIn,
    boolean accepted,
    @Nullable String declaredIn,
    @Nullable String reproducer,
    @Nullable String source,
    @Nullable String program) {

  public FindingEntry {
    id = PlainText.line(id);
    law = PlainText.line(law);
    level = parse(level).toString();
    operation = PlainText.line(operation);
    rule = PlainText.line(rule);
    setup = PlainText.line(setup.replaceAll("\\s*\\R\\s*", " "));
    steps = PlainText.lines(steps);
    expected = PlainText.line(expected);
    actual = PlainText.line(actual);
    alsoSeenIn = PlainText.lines(alsoSeenIn);
    declaredIn = PlainText.optional(declaredIn);
    reproducer = PlainText.optional(reproducer);
  }

  static FindingEntry of(Finding finding, boolean accepted, @Nullable String declaredIn) {
    return new FindingEntry(
        finding.id(),
        finding.law(),
        finding.level().toString(),
        finding.operation(),
        finding.rule(),
        finding.setup(),
        finding.steps(),
        finding.expected(),
        finding.actual(),
        finding.alsoSeenIn(),
        accepted,
        declaredIn,
        null,
        finding.reproducer(),
        finding.program());
  }

  public Finding finding() {
    return new Finding(
        law,
        weight(),
        operation,
        rule,
        setup,
        steps,
        expected,
        actual,
        alsoSeenIn,
        source,
        program);
  }

  public Level weight() {
    return parse(level);
  }

  /** The level, or "accepted". */
  public String label() {
    return accepted ? "accepted" : level;
  }

  public boolean fails(boolean strict) {
    return !accepted && weight().fails(strict);
  }

  /** The same, with its reproducer, if it has one, as the file and class of this number. */
  FindingEntry numbered(int number) {
    String name = "Finding" + number;
    return new FindingEntry(
        id,
        law,
        level,
        operation,
        rule,
        setup,
        steps,
        expected,
        actual,
        alsoSeenIn,
        accepted,
        declaredIn,
        source == null ? null : "reproducers/" + name + ".java",
        source == null
            ? null
            : source.replaceFirst("(?m)^public class Finding\\d*", "public class " + name),
        program);
  }

  private static Level parse(String level) {
    return Level.valueOf(level.toUpperCase(Locale.ROOT));
  }
}
