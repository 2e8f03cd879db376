package dev.lockstep.bench.survey;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** One subject of a survey's table. */
record SurveyRow(String id, List<String> artifacts, String create, List<String> options) {
  private static final String HEADER = "id\tartifact\tcreate\toptions";
  private static final String NONE = "-";

  /** An id names a folder, so it must not be able to leave its parent. */
  private static final Pattern ID = Pattern.compile("\\w[\\w.-]*");

  /** Single quotes keep an option with spaces, such as a lambda, in one piece. */
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\S)+");

  /** Reads the file of that name, or else the built-in table. */
  static List<SurveyRow> read(String table) throws IOException {
    List<String> lines = text(table).lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException(
          table + " must start with the columns id, artifact, create and options, parted by tabs.");
    }
    List<SurveyRow> rows = lines.stream().skip(1).map(SurveyRow::of).toList();
    Set<String> ids = new HashSet<>();
    for (SurveyRow row : rows) {
      if (!ids.add(row.id())) {
        throw new IllegalArgumentException(table + " has the id " + row.id() + " twice.");
      }
    }
    return rows;
  }

  private static String text(String table) throws IOException {
    if (Files.isRegularFile(Path.of(table))) {
      return Files.readString(Path.of(table));
    }
    try (InputStream in = SurveyRow.class.getResourceAsStream(table)) {
      if (in == null) {
        throw new IllegalArgumentException(
            "There is no table " + table + ". Give a bundled one, such as fresh.tsv, or a file.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static SurveyRow of(String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != 4 || !ID.matcher(cells[0]).matches()) {
      throw new IllegalArgumentException("A row needs a plain id and three more cells: " + line);
    }
    return new SurveyRow(
        cells[0],
        cells[1].equals(NONE) ? List.of() : List.of(cells[1].split(",", -1)),
        cells[2],
        cells[3].equals(NONE) ? List.of() : words(cells[3]));
  }

  private static List<String> words(String cell) {
    return WORD.matcher(cell).results().map(word -> word.group().replace("'", "")).toList();
  }

  /** What {@code lockstep check} must be told of this subject. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    artifacts.forEach(artifact -> arguments.addAll(List.of("--artifact", artifact)));
    if (!create.equals(NONE)) {
      arguments.addAll(List.of("--create", create));
    }
    arguments.addAll(options);
    return arguments;
  }
}
