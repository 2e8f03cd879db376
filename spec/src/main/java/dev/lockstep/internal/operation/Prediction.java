package dev.lockstep.internal.operation;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a model gives where one result will not do: the permitted outcomes, and how the reference
 * follows each.
 *
 * @param answer the right result, or an {@link Expected}
 * @param alternative accepts further outcomes
 * @param nearMiss outcomes that are wrong, but break a lesser law than the call's own
 * @param transition applied once the outcome is known to be permitted
 */
public record Prediction(
    @Nullable Object answer,
    Predicate<Outcome> alternative,
    @Nullable NearMiss nearMiss,
    Transition transition) {
  /** Brings the reference up to date, and gives the handle that the call made, if any. */
  public interface Transition {
    @Nullable Handle follow(Outcome outcome);
  }

  /**
   * Outcomes that break a lesser law.
   *
   * @param law null for the law that fixes the receiver's order
   */
  public record NearMiss(Predicate<Outcome> outcomes, @Nullable Law law) {}

  public static Prediction of(@Nullable Object answer) {
    return new Prediction(answer, outcome -> false, null, outcome -> null);
  }

  public Prediction or(Predicate<Outcome> others) {
    return new Prediction(answer, others, nearMiss, transition);
  }

  public Prediction nearMiss(Predicate<Outcome> outcomes, @Nullable Law law) {
    return new Prediction(answer, alternative, new NearMiss(outcomes, law), transition);
  }

  public Prediction thenMaking(Transition other) {
    return new Prediction(answer, alternative, nearMiss, other);
  }

  public Prediction then(Consumer<Outcome> change) {
    return thenMaking(
        outcome -> {
          change.accept(outcome);
          return null;
        });
  }
}
