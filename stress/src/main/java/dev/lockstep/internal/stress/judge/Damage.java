package dev.lockstep.internal.stress.judge;

/** What went wrong in one sample. A sample with several faults is named after the worst. */
public enum Damage {
  NONE("no damage"),
  UNNOTICED("race passed unnoticed"),
  FAIL_FAST("fail-fast fired"),
  WRONG_TRAVERSAL("race passed unnoticed, with wrong elements"),
  LOST_UPDATE("lost update"),
  NOT_FOUND("a present key not found"),
  TAKEN_TWICE("an element handed out twice"),
  BROKEN_ITERATION("iteration skips or repeats"),
  BROKEN_ORDER("broken iteration order"),
  OUT_OF_TURN("elements out of turn"),
  WRONG_SIZE("wrong size"),
  WRONG_ANSWER("wrong return value"),
  OVERFULL("more elements than the bound"),
  LEFT_BEHIND("an element that it had to deal with was left"),
  STALE_REMOVAL("a mapping removed for a value that it no longer had"),
  WRONG_BULK_RESULT("a return value that does not fit what it did"),
  IMPOSSIBLE_ANSWER("an answer that fits no contents during the race"),
  IMPOSSIBLE_SIZE("impossible size during the race"),
  IMPOSSIBLE_EMPTINESS("impossible isEmpty during the race"),
  EXCEPTION("an exception"),
  /** This is no fault of the subject, because the fork's heap is small and holds many instances. */
  OUT_OF_MEMORY("out of memory"),
  HANG("a hang");

  private final String plainName;

  Damage(String plainName) {
    this.plainName = plainName;
  }

  public String plainName() {
    return plainName;
  }

  public boolean isHarmful() {
    return this != NONE && this != UNNOTICED;
  }
}
