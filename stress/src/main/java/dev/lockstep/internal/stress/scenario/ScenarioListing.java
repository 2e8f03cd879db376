package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a scenario: the set-up, the two threads side by side, and the reads after. */
public final class ScenarioListing {
  private static final int MOST_STATEMENTS = 3;
  private static final int LINE_WIDTH = 90;

  private ScenarioListing() {}

  public static String receiver(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public static List<String> of(Scenario scenario, Kind kind) {
    String receiver = receiver(kind);
    List<String> lines = setUp(scenario, kind);
    scenario.history().forEach(call -> lines.add(call.statement(receiver)));
    List<String> left = column("// thread 1", scenario.first(), receiver);
    List<String> right = column("// thread 2", scenario.second(), receiver);
    int width = left.stream().mapToInt(String::length).max().orElseThrow();
    for (int row = 0; row < Math.max(left.size(), right.size()); row++) {
      String cell = row < left.size() ? left.get(row) : "";
      String rest = row < right.size() ? " " + right.get(row) : "";
      lines.add(cell + " ".repeat(width - cell.length()) + "  |" + rest);
    }
    lines.add(
        switch (kind) {
          case MAP -> "// then: size(), entrySet(), get(each key)";
          case SET -> "// then: size(), iterator(), contains(each element)";
          case QUEUE -> "// then: size(), poll() until null";
          case LIST, COLLECTION -> "// then: size(), iterator()";
        });
    return lines;
  }

  private static List<String> column(String heading, List<RaceCall> calls, String receiver) {
    List<String> cells = new ArrayList<>(List.of(heading));
    calls.forEach(call -> cells.add(call.statement(receiver)));
    return cells;
  }

  /** Prints one statement on each line, or several if the set-up is long. */
  private static List<String> setUp(Scenario scenario, Kind kind) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < scenario.keys().size(); i++) {
      String key = Literals.source(scenario.keys().get(i));
      String statement =
          kind == Kind.MAP
              ? "map.put(" + key + ", " + Literals.source(scenario.values().get(i)) + ");"
              : receiver(kind) + ".add(" + key + ");";
      int last = lines.size() - 1;
      if (scenario.keys().size() > MOST_STATEMENTS
          && last >= 0
          && lines.get(last).length() + statement.length() < LINE_WIDTH) {
        lines.set(last, lines.get(last) + " " + statement);
      } else {
        lines.add(statement);
      }
    }
    return lines;
  }
}
