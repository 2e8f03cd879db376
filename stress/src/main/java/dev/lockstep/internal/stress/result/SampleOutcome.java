package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/**
 * One judged outcome of one scenario: what jcstress counts, as a line of text.
 *
 * @param scenario the scenario's index
 * @param overlapped whether each thread began before the other was done
 * @param results what the calls and the reads after gave
 * @param signature the same for a reproducer; empty unless a law is broken
 */
public record SampleOutcome(
    int scenario, boolean overlapped, RaceVerdict verdict, String results, String signature) {
  public static final String PERMITTED = "permitted";
  public static final String DAMAGED = "damaged";
  public static final String FORBIDDEN = "forbidden";
  private static final String SEPARATOR = " / ";

  /** The line starts with the grade that jcstress is told to look for. */
  public String line(boolean judged) {
    String grade = !verdict.damage().isHarmful() ? PERMITTED : judged ? FORBIDDEN : DAMAGED;
    String line =
        String.join(
            SEPARATOR,
            grade,
            "#" + scenario,
            overlapped ? "overlapped" : "apart",
            verdict.name(),
            results,
            String.join(
                    " ",
                    verdict.damage().name(),
                    verdict.law().name(),
                    String.valueOf(verdict.call()),
                    URLEncoder.encode(signature, StandardCharsets.UTF_8))
                .strip());
    // jcstress copies the line into its HTML report without escaping it.
    return line.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
  }

  public static SampleOutcome parse(String line) {
    int cut = line.lastIndexOf(SEPARATOR);
    String[] parts = line.substring(0, cut).split(SEPARATOR, 5);
    String[] codes = (line.substring(cut + SEPARATOR.length()) + " ").split(" ", -1);
    return new SampleOutcome(
        Integer.parseInt(parts[1].substring(1)),
        parts[2].equals("overlapped"),
        new RaceVerdict(
            Damage.valueOf(codes[0]),
            parts[3],
            RaceLaw.valueOf(codes[1]),
            Integer.parseInt(codes[2])),
        parts[4],
        URLDecoder.decode(codes[3], StandardCharsets.UTF_8));
  }
}
