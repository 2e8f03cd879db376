package dev.lockstep.internal.document;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.lockstep.internal.baseline.TextFile;
import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.report.CannotCheckException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes report.json. */
public final class ReportJson {
  public static final String FILE = "report.json";

  private static final int LIMIT_MIB = 128;
  private static final String REMEDY = "Give the report.json that check, scan or stress wrote.";
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingStrategy(ReportJson::storedName)
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .create();

  private ReportJson() {}

  /** Java allows no component to be called "public". */
  private static String storedName(Field field) {
    String name = field.getName();
    return field.getDeclaringClass() == MethodCounts.class && name.equals("all") ? "public" : name;
  }

  public static String print(Document document) {
    return GSON.toJson(document) + "\n";
  }

  /** Takes the file, or the folder that holds it. */
  public static Document read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
    String text = TextFile.read(file, "report", LIMIT_MIB, REMEDY);
    int format;
    try {
      JsonElement tree = JsonParser.parseString(text);
      format = tree.getAsJsonObject().get("format").getAsInt();
      if (format == Document.FORMAT) {
        return GSON.fromJson(tree, Document.class);
      }
    } catch (RuntimeException e) {
      // Gson wraps whatever a record's constructor throws at a missing field.
      throw new CannotCheckException(file + " is not a whole Lockstep report. " + REMEDY);
    }
    throw new CannotCheckException(
        "%s has format %s, and this Lockstep reads format %s. Use the release that wrote it."
            .formatted(file, format, Document.FORMAT));
  }
}
