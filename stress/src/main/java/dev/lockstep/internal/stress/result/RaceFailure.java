package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.scenario.ScenarioText;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * One scenario that broke a law. Only Lincheck knows the last three parts.
 *
 * @param scenario its {@link ScenarioText}
 * @param seen the outcome, for people
 * @param signature the outcome, as {@link Observation#signature} has it
 * @param frequency how often it came, to follow the name of the damage
 * @param interrupted the index of a call that another thread's came into
 * @param methods the subject's methods that this call was in at that moment, the innermost first
 * @param table how the threads took turns, in lines for a fixed-width font
 */
public record RaceFailure(
    String scenario,
    RaceVerdict verdict,
    String seen,
    String signature,
    String frequency,
    int interrupted,
    List<String> methods,
    List<String> table)
    implements Serializable {
  /**
   * Ends the frequency of a sampled failure. A replay of a stored finding picks its engine by it.
   */
  public static final String SAMPLED = " overlapped samples";

  public static RaceFailure sampled(String scenario, SampleOutcome seen, long count, long of) {
    String frequency = String.format(Locale.ROOT, "in %,d of %,d" + SAMPLED, count, of);
    return new RaceFailure(
        scenario,
        seen.verdict(),
        seen.results(),
        seen.signature(),
        frequency,
        RaceVerdict.NO_CALL,
        List.of(),
        List.of());
  }
}
