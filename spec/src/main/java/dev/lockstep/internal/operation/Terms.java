package dev.lockstep.internal.operation;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conditions under which a call is judged in the present state.
 *
 * @param law the law at stake, if it is not the operation's own
 * @param settled the outcome, if it is known without asking the reference, which then stays as it
 *     is
 * @param disturbance the law by which the receiver lives on after a change that was not its own
 * @param taken the items that the subject should take, if it should not take all
 * @param question what to ask the subject after the call, where its result does not tell enough
 */
public record Terms(
    Aftermath aftermath,
    @Nullable Law law,
    @Nullable Expected settled,
    @Nullable Law disturbance,
    @Nullable List<Row> taken,
    @Nullable Question question) {
  public static final Terms USUAL = new Terms(Aftermath.KNOWN, null, null, null, null, null);

  /** The Javadoc says nothing of this call in this state, so it is not made. */
  public static final Terms UNDEFINED = USUAL.leaving(Aftermath.NOT_CALLED);

  /** What is specified after the call. Each constant leaves less than the one before. */
  public enum Aftermath {
    KNOWN,
    /** Nothing more is specified of the receiver, which is an iterator or a spliterator. */
    RECEIVER_SPENT,
    /** The contents lie between those before and after, and the subject must agree with itself. */
    BOUNDED,
    /** Nothing is specified, so the program ends. */
    UNSPECIFIED,
    NOT_CALLED
  }

  /** A read that the runner makes on the subject. The oracle gets only the answer. */
  public interface Question {
    Object ask(Object receiver, Object whole, @Nullable Object result);
  }

  public static Terms onlyIf(boolean defined) {
    return defined ? USUAL : UNDEFINED;
  }

  public static Terms under(Law law) {
    return new Terms(Aftermath.KNOWN, law, null, null, null, null);
  }

  public static Terms settled(Law law, Expected outcome) {
    return new Terms(Aftermath.KNOWN, law, outcome, null, null, null);
  }

  public static Terms disturbed(Law law) {
    return new Terms(Aftermath.KNOWN, law, null, law, null, null);
  }

  public static Terms asking(Question question) {
    return new Terms(Aftermath.KNOWN, null, null, null, null, question);
  }

  public Law lawOf(Call call) {
    return law == null ? call.operation().law() : law;
  }

  public boolean isDefined() {
    return aftermath != Aftermath.NOT_CALLED;
  }

  public Terms leaving(Aftermath other) {
    return new Terms(other, law, settled, disturbance, taken, question);
  }

  public Terms taking(List<Row> items) {
    return new Terms(aftermath, law, settled, disturbance, items, question);
  }

  public Terms provided(boolean defined) {
    return defined ? this : UNDEFINED;
  }

  /** Both sets of terms. Where they differ on a law or an outcome, the other's counts. */
  @SuppressWarnings("ReferenceEquality") // Only a short cut, for nearly every step.
  public Terms and(Terms other) {
    if (other == USUAL || this == USUAL) {
      return other == USUAL ? this : other;
    }
    return new Terms(
        aftermath.compareTo(other.aftermath) > 0 ? aftermath : other.aftermath,
        other.law == null ? law : other.law,
        other.settled == null ? settled : other.settled,
        other.disturbance == null ? disturbance : other.disturbance,
        other.taken == null ? taken : other.taken,
        other.question == null ? question : other.question);
  }
}
