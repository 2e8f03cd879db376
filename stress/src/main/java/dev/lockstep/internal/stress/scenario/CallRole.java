package dev.lockstep.internal.stress.scenario;

/** What a call does, as far as a race is concerned. */
public enum CallRole {
  INSERTS,
  REMOVES,
  /** Changes what is there, and perhaps inserts or removes. */
  UPDATES,
  READS,
  /** Is {@code size}, which may lag behind a call in the other thread. */
  COUNTS,
  /** Is {@code isEmpty}, which may lag as well. */
  TESTS_EMPTINESS,
  /** Iterates, and may or may not show a change by the other thread. */
  TRAVERSES;

  public boolean writes() {
    return this == INSERTS || this == REMOVES || this == UPDATES;
  }

  /** Whether the answer must be that of some sequential order. */
  public boolean isAtomic() {
    return writes() || this == READS;
  }
}
