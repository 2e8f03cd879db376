package dev.lockstep.internal.check;

import dev.lockstep.report.Finding;

/** Hears how a check is going. */
public interface Progress {
  Progress NONE =
      new Progress() {
        @Override
        public void advanced(double fraction) {}

        @Override
        public void found(Finding finding) {}
      };

  /** The share of the budget that is spent, from 0 to 1. */
  void advanced(double fraction);

  /** A finding as it is first made. The report may merge it, or have a shorter program. */
  void found(Finding finding);
}
