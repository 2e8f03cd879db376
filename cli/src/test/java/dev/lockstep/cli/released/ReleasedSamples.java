package dev.lockstep.cli.released;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that each release wrote. Users keep such files, so these are never edited. */
final class ReleasedSamples {
  private static final Path FOLDER = Path.of("src/test/resources/dev/lockstep/cli/released");

  private ReleasedSamples() {}

  /** The folder of a sample, such as "0.2.0/check", which is what that release's command wrote. */
  static Path of(String sample) {
    return FOLDER.resolve(sample);
  }

  /** The jars of the samples' subjects, which are among the dependencies of these tests. */
  static String libraries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            entry -> new File(entry).getName().matches("(commons-collections4|hppc|jctools)-.*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  static JsonObject reportIn(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("report.json")))
        .getAsJsonObject();
  }

  static List<JsonObject> objects(JsonObject parent, String field) {
    return parent.getAsJsonArray(field).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static List<String> texts(JsonObject parent, String field) {
    return parent.getAsJsonArray(field).asList().stream().map(JsonElement::getAsString).toList();
  }

  static String text(JsonObject parent, String field) {
    return parent.get(field).getAsString();
  }
}
