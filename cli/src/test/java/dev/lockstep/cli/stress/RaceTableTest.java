package dev.lockstep.cli.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.RaceEntry.Outcome;
import dev.lockstep.internal.terminal.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTableTest {
  private static String printed(long overlapped, Outcome... outcomes) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    new RaceTable(new Terminal(out, out, false, false, false))
        .print(
            List.of(
                new RaceEntry("put with put", List.of(), 90_000, overlapped, List.of(outcomes))));
    return text.toString();
  }

  @Test
  void aShareIsOfTheSamplesThatOverlapped() {
    assertThat(
            printed(
                    4000,
                    new Outcome("no damage", false, 3000, ""),
                    new Outcome("lost update", true, 1000, ""))
                .lines())
        .containsExactly(
            "put with put  4,000 of 90,000 samples overlapped",
            "   75.0%  no damage",
            "   25.0%  lost update",
            "");
  }

  @Test
  void rareDamageIsNeverRoundedAway() {
    assertThat(
            printed(
                80_000,
                new Outcome("no damage", false, 79_999, ""),
                new Outcome("a hang", true, 1, "")))
        .contains(">99.9%  no damage", "<0.1%  a hang");
  }
}
