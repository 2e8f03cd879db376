package dev.lockstep.internal.search;

/** Why a search cannot go on, and what the user can do about it. */
public enum Obstacle {
  UNSTOPPABLE_CALLS("calls that never return could not be stopped"),
  COSTLY_PROGRAMS("too many programs hung or filled the heap"),
  NO_INSTANCES("no more instances could be made"),
  LEAKED_INSTANCES(
      "the heap is filling up, as it does when a registry keeps every instance",
      "Give a budget of fewer steps than that, or give the JVM more memory.");

  private final String cause;
  private final String remedy;

  Obstacle(String cause) {
    this(cause, "See that its factory gives a new, working instance every time.");
  }

  Obstacle(String cause, String remedy) {
    this.cause = cause;
    this.remedy = remedy;
  }

  public String cause() {
    return cause;
  }

  public String remedy() {
    return remedy;
  }
}
