package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import java.util.Locale;

/**
 * One judged outcome of one scenario: what jcstress counts, as a line of text.
 *
 * @param scenario the scenario's index
 * @param overlapped whether each thread began before the other was done
 * @param results what the calls and the reads after gave
 */
public record SampleOutcome(int scenario, boolean overlapped, RaceVerdict verdict, String results) {
  static final String PERMITTED = "permitted";
  static final String DAMAGED = "damaged";
  static final String FORBIDDEN = "forbidden";

  private static final String SEPARATOR = " / ";

  /** The line starts with the grade that {@link TwoThreads} tells jcstress to look for. */
  String line(boolean judged) {
    String grade = !verdict.damage().isHarmful() ? PERMITTED : judged ? FORBIDDEN : DAMAGED;
    String line =
        String.join(
            SEPARATOR,
            grade,
            "#" + scenario,
            overlapped ? "overlapped" : "apart",
            verdict.damage().name().toLowerCase(Locale.ROOT),
            verdict.name(),
            results);
    // jcstress copies the line into its HTML report without escaping it.
    return line.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
  }

  public static SampleOutcome parse(String line) {
    String[] parts = line.split(SEPARATOR, 6);
    return new SampleOutcome(
        Integer.parseInt(parts[1].substring(1)),
        parts[2].equals("overlapped"),
        new RaceVerdict(Damage.valueOf(parts[3].toUpperCase(Locale.ROOT)), parts[4]),
        parts[5]);
  }
}
