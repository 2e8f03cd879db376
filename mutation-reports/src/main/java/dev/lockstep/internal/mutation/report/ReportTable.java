package dev.lockstep.internal.mutation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/**
 * A row for each of some things, as CSV or Markdown. Text from a subject stays text in both.
 *
 * @param <T> what a row is about
 */
final class ReportTable<T> {
  private final List<T> rows;
  private final List<String> names = new ArrayList<>();
  private final List<Function<T, Object>> cells = new ArrayList<>();

  ReportTable(List<T> rows) {
    this.rows = rows;
  }

  ReportTable<T> column(String name, Function<T, Object> cell) {
    names.add(name);
    cells.add(cell);
    return this;
  }

  /** RFC 4180, with line feeds. */
  String csv() {
    Collector<CharSequence, ?, String> line = Collectors.joining(",", "", "\n");
    return names.stream().map(ReportTable::csvCell).collect(line)
        + body(ReportTable::csvCell, line);
  }

  String markdown() {
    Collector<CharSequence, ?, String> line = Collectors.joining(" | ", "| ", " |\n");
    String rule =
        cells.stream()
            .map(
                cell ->
                    !rows.isEmpty() && cell.apply(rows.get(0)) instanceof Number ? "--:" : "---")
            .collect(Collectors.joining("|", "|", "|\n"));
    return names.stream().collect(line) + rule + body(ReportTable::markdownCell, line);
  }

  private String body(Function<Object, String> text, Collector<CharSequence, ?, String> line) {
    return rows.stream()
        .map(row -> cells.stream().map(cell -> text.apply(cell.apply(row))).collect(line))
        .collect(Collectors.joining());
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
