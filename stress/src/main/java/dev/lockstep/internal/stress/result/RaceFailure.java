package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One scenario that broke a law.
 *
 * @param scenario its {@link ScenarioText}
 * @param seen the outcome, for people
 * @param signature the outcome, as {@link Observation#signature} has it
 * @param frequency how often it came, to follow the name of the damage
 * @param interleaving null if it was only sampled
 */
public record RaceFailure(
    String scenario,
    RaceVerdict verdict,
    String seen,
    String signature,
    String frequency,
    @Nullable Interleaving interleaving)
    implements Serializable {
  /**
   * Ends the frequency of a sampled failure. A replay of a stored finding picks its engine by it.
   */
  public static final String SAMPLED = " overlapped samples";

  /**
   * How the threads took turns.
   *
   * @param interrupted the index of a call that another thread's came into
   * @param methods the subject's methods that this call was in at that moment, the innermost first
   * @param table lines for a fixed-width font
   */
  public record Interleaving(int interrupted, List<String> methods, List<String> table)
      implements Serializable {}
}
