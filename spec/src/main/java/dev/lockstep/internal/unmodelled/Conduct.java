package dev.lockstep.internal.unmodelled;

/**
 * What experiments have shown of a method that has no meaning, and so how it is called and judged.
 *
 * @param leastSize the smallest collection that it is called on; a smaller may break a precondition
 * @param mostSize the largest collection that it is called on
 */
public record Conduct(
    Numbers numbers, Trust trust, Use use, Keeps keeps, int leastSize, int mostSize) {
  /** The numbers that the method is given. */
  public enum Numbers {
    /** Those of the step, for an experiment. */
    AS_GIVEN,

    /** Always 1, 2, 3 and so on, as nothing is known of what they stand for. */
    FIXED,

    /** Indexes of elements, in rising order. */
    INDEXES,

    /** Any from 0 to the size, in rising order. The method was seen to check them itself. */
    POSITIONS
  }

  /** How far a call is judged. */
  public enum Trust {
    /** The program goes on with the contents that the call leaves. */
    FULL,

    /** The program ends with a full comparison, as the call may change a setting or use chance. */
    LAST_CALL,

    /** Its arguments may break a precondition, so it need only return or throw. */
    NONE
  }

  /** What becomes of the result. */
  public enum Use {
    DROPPED,

    /** The step gives it as it is, for an experiment. */
    SHOWN,

    /** It is traversed within the step, and must agree with itself. */
    TRAVERSED,

    /** It is another instance of the subject, which later steps call and pass as an argument. */
    KEPT
  }

  /** What the name of the method promises of the elements, whatever else it means. */
  public enum Keeps {
    NOTHING,
    EACH_DISTINCT,
    ALL
  }

  public Conduct with(Trust other) {
    return new Conduct(numbers, other, use, keeps, leastSize, mostSize);
  }

  public Conduct with(Use other) {
    return new Conduct(numbers, trust, other, keeps, leastSize, mostSize);
  }
}
