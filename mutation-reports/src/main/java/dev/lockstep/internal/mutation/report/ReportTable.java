package dev.lockstep.internal.mutation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows under named columns, as CSV or Markdown. Text from a subject stays text in both. */
final class ReportTable {
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  ReportTable(List<String> columns) {
    this.columns = columns;
  }

  ReportTable(String... columns) {
    this(List.of(columns));
  }

  void add(Object... cells) {
    rows.add(List.of(cells));
  }

  /** RFC 4180, with line feeds. */
  String csv() {
    return Stream.concat(Stream.of(columns), rows.stream())
        .map(
            row ->
                row.stream().map(ReportTable::csvCell).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  String markdown() {
    StringBuilder text = new StringBuilder("| " + String.join(" | ", columns) + " |\n|");
    for (int i = 0; i < columns.size(); i++) {
      text.append(!rows.isEmpty() && rows.get(0).get(i) instanceof Number ? "--:|" : "---|");
    }
    for (List<Object> row : rows) {
      text.append(
          row.stream()
              .map(ReportTable::markdownCell)
              .collect(Collectors.joining(" | ", "\n| ", " |")));
    }
    return text + "\n";
  }

  private static String csvCell(Object cell) {
    if (cell instanceof Double fraction) {
      return String.format(Locale.ROOT, "%.2f", fraction);
    } else if (cell instanceof Number) {
      return cell.toString();
    }
    // A spreadsheet would take such text for a formula.
    String text = cell.toString().replaceAll("\\p{Cntrl}", " ").replaceFirst("^[=+@-]", "'$0");
    return text.matches("[\\w.$+/:-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String markdownCell(Object cell) {
    if (cell instanceof Double fraction) {
      return String.format(Locale.ROOT, "%.1f", fraction);
    } else if (cell instanceof Number count) {
      return String.format(Locale.ROOT, "%,d", count.longValue());
    }
    return escape(cell.toString());
  }

  static String escape(String text) {
    return text.replaceAll("\\p{Cntrl}", " ").replaceAll("[\\\\`*_\\[\\]<>|&$~]", "\\\\$0");
  }
}
