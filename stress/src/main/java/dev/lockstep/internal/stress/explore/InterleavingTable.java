package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.scenario.Columns;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.ScenarioListing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.trace.CodeLocationTracePoint;
import org.jspecify.annotations.Nullable;

/**
 * Prints an interleaving with a column for each thread, and time running down. A call that ran in
 * one go takes one row. Of the others it shows the accesses next to each switch.
 */
final class InterleavingTable {
  private static final int ACCESSES_AT_A_SWITCH = 3;
  private static final int MOST_ROWS = 22;
  private static final int WIDTH = 126;

  private final Scenario scenario;
  private final ScenarioListing listing;
  private final RaceTrace trace;
  private final int width;
  private final @Nullable Observation seen;
  private final List<List<String>> rows = new ArrayList<>();

  InterleavingTable(RaceSighting sighting) {
    this.scenario = sighting.scenario();
    this.listing = new ScenarioListing(scenario, sighting.verifier().profile().family());
    this.trace = sighting.trace();
    this.width = WIDTH / scenario.threads().size();
    this.seen = sighting.seen();
  }

  List<String> lines() {
    rows.add(
        IntStream.rangeClosed(1, scenario.threads().size())
            .mapToObj(number -> "thread " + number)
            .toList());
    List<RaceTrace.Stretch> stretches = trace.stretches();
    List<Integer> calls = stretches.stream().map(RaceTrace.Stretch::call).toList();
    for (int i = 0; i < stretches.size() && rows.size() < MOST_ROWS; i++) {
      int call = calls.get(i);
      if (call < scenario.calls().size()) {
        print(stretches.get(i), calls.indexOf(call) == i, calls.lastIndexOf(call) == i);
      } else if (seen == null) {
        add(0, "the reads afterwards never return");
      }
    }
    return Columns.of(rows);
  }

  private void print(RaceTrace.Stretch stretch, boolean first, boolean last) {
    int call = stretch.call();
    int thread = scenario.threadOf(call);
    String source = listing.source(scenario.calls().get(call));
    boolean ends = last && trace.hasReturned(call);
    if (first && ends) {
      add(thread, cut(source, width) + " " + ending(call));
      return;
    } else if (first) {
      add(thread, cut(source, width) + " begins");
    }
    List<CodeLocationTracePoint> accesses = stretch.accesses();
    boolean skipping = false;
    for (int i = 0; i < accesses.size(); i++) {
      boolean shown =
          (!first && i < ACCESSES_AT_A_SWITCH)
              || (!ends && i >= accesses.size() - ACCESSES_AT_A_SWITCH);
      if (shown || !skipping) {
        add(thread, "  " + (shown ? text(accesses.get(i)) : "..."));
      }
      skipping = !shown;
    }
    if (last) {
      add(thread, ends ? ending(call) : "never returns");
    }
  }

  private String ending(int call) {
    Object result = seen == null ? null : seen.results().get(call);
    if (seen == null
        || (result == null
            && scenario.calls().get(call).operation().result() == Operation.Result.NOTHING)) {
      return "returns";
    }
    return (result instanceof SafeValues.Thrown ? "throws " : "returns ")
        + cut(Literals.text(result), width / 2);
  }

  private String text(CodeLocationTracePoint access) {
    StackTraceElement frame = access.getStackTraceElement();
    String whole = access.toString();
    String action =
        Literals.escape(whole.substring(0, whole.lastIndexOf(" at ")).replace("\u279c", "is"));
    String place =
        frame.getLineNumber() > 0
            ? "  [" + Literals.escape(frame.getMethodName()) + ":" + frame.getLineNumber() + "]"
            : "";
    return cut(action, Math.max(width / 2, width - place.length())) + place;
  }

  private static String cut(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most - 3) + "...";
  }

  private void add(int thread, String cell) {
    List<String> row = new ArrayList<>(Collections.nCopies(scenario.threads().size(), ""));
    row.set(thread, cell);
    rows.add(row);
  }
}
