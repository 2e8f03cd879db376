package dev.lockstep.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault.
 *
 * @param law the id of the broken law, such as {@code removal-matches-value}
 * @param level how much it weighs
 * @param operation the call to blame, such as {@code entrySet.remove}
 * @param rule the law in a sentence, with the Javadoc that it rests on
 * @param setup the Java statement that makes the subject; empty if there is none
 * @param steps the Java statements that show the fault; the last one is where it shows
 * @param expected what the last step may do
 * @param actual what it did
 * @param alsoSeenIn other operations that fail for what seems the same cause
 * @param reproducer the source of a class named {@code Finding} that exits 1 while the fault is
 *     there, or null
 * @param program the steps in a form that can be replayed, or null
 */
public record Finding(
    String law,
    Level level,
    String operation,
    String rule,
    String setup,
    List<String> steps,
    String expected,
    String actual,
    List<String> alsoSeenIn,
    @Nullable String reproducer,
    @Nullable String program) {

  /** Copies the lists. */
  public Finding {
    steps = List.copyOf(steps);
    alsoSeenIn = List.copyOf(alsoSeenIn);
  }

  /** Names the finding whatever the seed: the law, a slash and the operation. */
  public String id() {
    return law + "/" + operation;
  }

  /** The set-up and the steps, the last with what was expected as a comment. */
  public List<String> listing() {
    List<String> lines = new ArrayList<>();
    if (!setup.isEmpty()) {
      lines.add(setup);
    }
    lines.addAll(steps);
    String last = lines.isEmpty() ? "" : lines.remove(lines.size() - 1) + "   ";
    lines.add(last + "// expected " + expected + ", was " + actual);
    return lines;
  }

  /** The finding as a person reads it. */
  @Override
  public String toString() {
    String also = alsoSeenIn.isEmpty() ? "" : "\n  Also seen in: " + String.join(", ", alsoSeenIn);
    return level
        + "  "
        + id()
        + "\n  "
        + rule
        + "\n\n    "
        + String.join("\n    ", listing())
        + "\n"
        + also;
  }
}
