package dev.lockstep.cli.released;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that the first release wrote. Users keep such files, so these are never edited. */
final class ReleasedSamples {
  static final Path FOLDER = Path.of("src/test/resources/dev/lockstep/cli/released");

  private ReleasedSamples() {}

  /** The folder that holds what this command wrote. */
  static Path of(String command) {
    return FOLDER.resolve(command);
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
