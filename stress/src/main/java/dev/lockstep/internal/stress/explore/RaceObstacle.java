package dev.lockstep.internal.stress.explore;

/** Why a scenario could not be explored. */
enum RaceObstacle {
  NO_OVERLAP(
      false,
      "it fails there even if no call is interrupted. Only jcstress can tell whether it does on real threads."),
  UNCONFIRMED_HANG(
      true,
      "a call may be waiting for the clock, which Lincheck stops, or for a thread of its own. Only jcstress can tell."),
  NOT_REPEATED(
      true,
      "it failed once, and not when the interleaving was run again. Only jcstress can judge a class that is so random."),
  BROKEN(false, "it could not follow the threads. Only jcstress can race there.");

  /** Whether the failure may well be the subject's, so that even one must not end as a pass. */
  final boolean grave;

  final String reason;

  RaceObstacle(boolean grave, String reason) {
    this.grave = grave;
    this.reason = reason;
  }
}
