package dev.lockstep.internal.document;

import java.util.List;

/**
 * How one race came out.
 *
 * @param scenario lines for a fixed-width font
 * @param overlapped in how many samples the threads met; the outcomes' counts add up to this
 */
public record RaceEntry(
    String name, List<String> scenario, long samples, long overlapped, List<Outcome> outcomes) {
  public RaceEntry {
    name = PlainText.line(name);
    scenario = PlainText.lines(scenario);
    outcomes = PlainText.list(outcomes);
  }

  /** One way in which it ended; harmful if no order of the calls explains it. */
  public record Outcome(String name, boolean harmful, long count, String example) {
    public Outcome {
      name = PlainText.line(name);
      example = PlainText.line(example);
    }
  }

  public double percent(Outcome outcome) {
    return overlapped == 0 ? 0 : 100.0 * outcome.count() / overlapped;
  }
}
