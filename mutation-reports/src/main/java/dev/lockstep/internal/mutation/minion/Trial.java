package dev.lockstep.internal.mutation.minion;

import java.time.Duration;
import java.util.List;

/** How one suite judges a mutant. Subjects are named by their place in the plan. */
interface Trial {
  /** The processor time that one call may take. A sound call on a warm JVM takes microseconds. */
  Duration HANG_LIMIT = Duration.ofMillis(400);

  /** Runs every check without mutation, and gives the names of those that fail. */
  List<String> failingChecks(int subject);

  /** Runs the other checks, writes what it saw to the journal, and says whether any failed. */
  boolean detects(String mutant, int subject);
}
