package dev.lockstep.internal.gate;

import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.report.Finding;
import dev.lockstep.report.Level;
import java.util.List;

/** The results of subjects that a baseline lists and that can no longer be checked. */
public final class LostSubjects {
  public static final String LAW = "pinned-subject";

  public static final String RULE =
      "A class that the baseline lists can still be found, made and filled.";

  private LostSubjects() {}

  public static Result notFound(Origin origin, long seed) {
    return lost(
        origin,
        seed,
        "find",
        "none of that name",
        "It is in the baseline, and is not among the collection classes that the scan found. If it is gone for good, update the baseline. If another scan checks it, give each scan its own baseline.");
  }

  /** The cause must come with its remedy. */
  public static Result notMade(Origin origin, long seed, String cause) {
    return lost(
        origin,
        seed,
        "make",
        "one that cannot be made or filled",
        "It is in the baseline, and can no longer be checked. " + cause);
  }

  /** As the result is inconclusive too, no baseline can make it pass. */
  private static Result lost(
      Origin origin, long seed, String operation, String actual, String why) {
    Finding finding =
        new Finding(
            LAW,
            Level.PROMISE,
            operation,
            RULE,
            "",
            List.of(),
            "a collection class to check",
            actual,
            List.of(),
            null,
            null);
    return Result.bare(origin, seed, List.of(finding)).inconclusive(why);
  }
}
