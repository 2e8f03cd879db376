package dev.lockstep.cli.stress;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.internal.terminal.Terminal.Style;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Prints each race with the share of each outcome. */
record RaceTable(Terminal terminal) {
  void print(List<RaceEntry> races) {
    PrintWriter out = terminal.out();
    for (RaceEntry race : races) {
      String counts =
          String.format(
              Locale.ROOT, "%,d of %,d samples overlapped", race.overlapped(), race.samples());
      out.println(
          terminal.paint(Style.BOLD, race.name()) + "  " + terminal.paint(Style.FAINT, counts));
      for (RaceEntry.Outcome outcome : race.outcomes()) {
        String name =
            outcome.harmful() ? terminal.paint(Style.YELLOW, outcome.name()) : outcome.name();
        out.printf("  %6s  %s%n", share(race.percent(outcome)), name);
      }
    }
    out.println();
  }

  /** Formats a percentage, and never rounds it to 0 or 100 unless it is exactly that. */
  static String share(double percent) {
    if (percent < 0.1) {
      return "<0.1%";
    }
    return percent > 99.9 && percent < 100
        ? ">99.9%"
        : String.format(Locale.ROOT, "%.1f%%", percent);
  }
}
