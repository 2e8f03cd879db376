package dev.lockstep.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan left out.
 *
 * @param shardCount into how many parts the work was split; 1 if it was not
 * @param shards the parts that this report holds, counted from 1
 * @param unfinished the classes that an interrupted scan did not get to
 * @param staleSubjects the subjects of the baseline that come from other runs
 */
public record Coverage(
    int shardCount,
    List<Integer> shards,
    List<Skipped> skipped,
    List<String> unfinished,
    List<String> staleSubjects) {
  public static final Coverage WHOLE = new Coverage(1, List.of(1), List.of(), List.of(), List.of());

  public Coverage {
    shards = PlainText.list(shards);
    skipped = PlainText.list(skipped);
    unfinished = PlainText.lines(unfinished);
    staleSubjects = PlainText.lines(staleSubjects);
  }

  /** Says so if classes are unfinished. */
  public @Nullable String interruption() {
    return unfinished.isEmpty()
        ? null
        : "The scan did not finish: it had "
            + unfinished.size()
            + " of its classes left. Run it again.";
  }

  /** A collection class that could not be checked. */
  public record Skipped(String name, String reason) {
    /** The reason for an abstract class. */
    public static final String ABSTRACT =
        "Abstract, with no evident factory. Its code is checked through its subclasses.";

    public Skipped {
      name = PlainText.line(name);
      reason = PlainText.line(reason);
    }

    public boolean isAbstract() {
      return reason.equals(ABSTRACT);
    }
  }
}
