package dev.lockstep.bench.survey;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of report.json that a survey needs. It has records of its own and ignores all other
 * fields, so that one survey can measure any release.
 */
record SurveyReport(boolean strict, List<Checked> subjects) {
  static SurveyReport read(Path file) throws IOException {
    return new Gson().fromJson(Files.readString(file), SurveyReport.class);
  }

  record Checked(long steps, List<Found> findings, @Nullable String error, Source origin) {}

  record Source(Place location) {}

  record Place(List<String> classPath, List<String> jvmArgs) {}

  record Found(
      String id,
      String level,
      boolean accepted,
      String setup,
      List<String> steps,
      String expected,
      String actual,
      @Nullable String reproducer) {
    boolean fails(boolean strict) {
      return !accepted && (strict || !level.equals("note"));
    }

    List<String> listing() {
      List<String> lines = new ArrayList<>();
      if (!setup.isEmpty()) {
        lines.add(setup);
      }
      lines.addAll(steps);
      lines.add("// expected " + expected + ", was " + actual);
      return lines;
    }
  }
}
