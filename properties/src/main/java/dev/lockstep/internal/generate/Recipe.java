package dev.lockstep.internal.generate;

import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Site;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one program is made from. The same recipe gives the same program on any thread. */
public interface Recipe {
  /** Decides all that is left to chance. */
  long seed();

  /** The plan that gives the program's family of keys; null if the program is not to be mutated. */
  default @Nullable ProgramPlan origin() {
    return null;
  }

  /**
   * Writes the program, and carries out each step at once so that the next can suit the state.
   *
   * @param avoided calls that are known to fail, so that the program gets past them
   */
  void write(ProgramRun run, Set<Site> avoided);
}
