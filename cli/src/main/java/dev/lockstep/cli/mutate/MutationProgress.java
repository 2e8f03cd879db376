package dev.lockstep.cli.mutate;

import dev.lockstep.internal.mutation.pit.MutationRun;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.terminal.ProgressBar;
import java.util.List;

/** Shows one bar for all suites. A log gets a line for each quarter of each suite. */
final class MutationProgress implements MutationRun.Listener {
  private static final int QUARTERS = 4;

  private final List<Suite> suites;
  private final ProgressBar bar;
  private String logged = "";

  MutationProgress(List<Suite> suites, ProgressBar bar) {
    this.suites = suites;
    this.bar = bar;
    bar.show(0, "Probing the subject");
  }

  @Override
  public void advanced(Suite suite, int done, int total) {
    double share = total == 0 ? 0 : (double) done / total;
    double fraction = (suites.indexOf(suite) + share) / suites.size();
    String label =
        suite.id()
            + (total == 0
                ? ": without mutation"
                : ": " + done + " of " + total + " covered mutants");
    String stage = suite.id() + (int) (share * QUARTERS);
    if (stage.equals(logged)) {
      bar.show(fraction, label);
    } else {
      bar.milestone(fraction, label);
    }
    logged = stage;
  }
}
