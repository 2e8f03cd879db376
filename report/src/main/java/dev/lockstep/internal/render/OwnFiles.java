package dev.lockstep.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the files that Lockstep wrote from a user's, by how each begins. Unlike a list of what was
 * written, that also works for the folder of an earlier release, and for one that was copied.
 */
public final class OwnFiles {
  private static final int BEGINNING_BYTES = 1 << 15;

  private static final Map<String, String> REPORTS =
      Map.of(
          ReportJson.FILE,
          "\\{\\s*\"format\": \\d+,\\s*\"command\": \"\\w+\",\\s*\"lockstep\":",
          ReportFolder.PAGE,
          "<!DOCTYPE html>(\\R<.*){3,9}\\R<title>Lockstep \\w+: .*\\R<style>",
          ReportFolder.JUNIT_XML,
          "<\\?xml .*\\R<testsuites name=\"lockstep\">",
          ReportFolder.SUMMARY,
          "## Lockstep \\w+: .*\\R\\R\\*\\*");

  private static final String REPRODUCER =
      "((import .*\\R)+\\R)?/\\*\\*(?s:.*)\\*/\\R(@SuppressWarnings.*\\R)?public class Finding\\d+ \\{";

  private OwnFiles() {}

  /** Throws {@link CannotCheckException} if writing the reports would replace a user's file. */
  static void requireReports(Path folder) throws IOException {
    require(folder, REPORTS);
    Path reproducers = folder.resolve(ReportFolder.REPRODUCERS);
    if (exists(reproducers) && !Files.isDirectory(reproducers)) {
      throw foreign(reproducers);
    }
    for (Path file : reproducersIn(folder)) {
      require(file, REPRODUCER);
    }
  }

  /** The files that are named as reproducers are. */
  static List<Path> reproducersIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder.resolve(ReportFolder.REPRODUCERS))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.resolve(ReportFolder.REPRODUCERS))) {
      return files
          .filter(file -> file.getFileName().toString().matches("Finding\\d+\\.java"))
          .sorted()
          .toList();
    }
  }

  /**
   * Throws {@link CannotCheckException} if one of these files is there and is not Lockstep's.
   *
   * @param beginnings by a file's name within the folder, a regular expression for how ours begins
   */
  public static void require(Path folder, Map<String, String> beginnings) {
    new TreeMap<>(beginnings)
        .forEach((name, beginning) -> require(folder.resolve(name), beginning));
  }

  private static void require(Path file, String beginning) {
    if (exists(file) && !(Files.isRegularFile(file) && begins(file, beginning))) {
      throw foreign(file);
    }
  }

  private static boolean begins(Path file, String beginning) {
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(BEGINNING_BYTES), ISO_8859_1);
      return Pattern.compile(beginning).matcher(text.replace('\u0085', ' ')).lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean exists(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** The refusal to replace this file or folder. */
  public static CannotCheckException foreign(Path file) {
    return new CannotCheckException(
        "Lockstep did not write "
            + file
            + ", and will not replace it. Move it, or give --out another folder.");
  }
}
