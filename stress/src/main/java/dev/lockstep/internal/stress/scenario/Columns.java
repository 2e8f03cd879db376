package dev.lockstep.internal.stress.scenario;

import java.util.ArrayList;
import java.util.List;

/** Sets text side by side, for a fixed-width font. */
public final class Columns {
  private Columns() {}

  /** One line for each row. All rows have as many cells. */
  public static List<String> of(List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        int place = column;
        int width = rows.stream().mapToInt(each -> each.get(place).length()).max().orElseThrow();
        line.append(column == 0 ? "" : "  | ")
            .append(row.get(column))
            .append(" ".repeat(width - row.get(column).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
