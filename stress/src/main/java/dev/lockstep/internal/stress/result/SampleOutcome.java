package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.stress.judge.RaceVerdict;
import java.io.Serializable;

/**
 * One judged outcome of one scenario.
 *
 * @param scenario the scenario's index
 * @param overlapped whether each thread began before the other was done
 * @param results what the calls and the reads after gave
 * @param signature the same for a reproducer; empty unless a law is broken
 */
public record SampleOutcome(
    int scenario, boolean overlapped, RaceVerdict verdict, String results, String signature)
    implements Serializable {
  public static final String PERMITTED = "permitted";
  public static final String DAMAGED = "damaged";
  public static final String FORBIDDEN = "forbidden";

  /** What jcstress shows in its own report. It starts with the grade that jcstress looks for. */
  public String line(boolean judged) {
    String grade = !verdict.damage().isHarmful() ? PERMITTED : judged ? FORBIDDEN : DAMAGED;
    String meeting = overlapped ? "overlapped" : "apart";
    String line = String.join(" / ", grade, "#" + scenario, meeting, verdict.name(), results);
    // jcstress copies the line into its HTML report without escaping it.
    return line.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
  }
}
