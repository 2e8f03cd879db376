package dev.lockstep.internal.subject;

/**
 * How many of a subject's methods a check reached. Reports store it, so its components are never
 * renamed.
 *
 * @param all its public instance methods but those of Object; a report calls this "public"
 * @param modelled those that were judged against a reference
 * @param called those that were called, the modelled ones among them
 */
public record MethodCounts(int all, int modelled, int called) {
  public MethodCounts {
    if (modelled < 0 || modelled > called || called > all) {
      throw new IllegalArgumentException(
          "%d methods cannot have %d modelled and %d called".formatted(all, modelled, called));
    }
  }

  public int onlyCalled() {
    return called - modelled;
  }

  public int leftOut() {
    return all - called;
  }

  public MethodCounts plus(MethodCounts other) {
    return new MethodCounts(all + other.all, modelled + other.modelled, called + other.called);
  }
}
