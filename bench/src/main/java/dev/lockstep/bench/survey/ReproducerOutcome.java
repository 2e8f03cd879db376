package dev.lockstep.bench.survey;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** What a user sees who compiles and runs a finding's reproducer. */
enum ReproducerOutcome {
  FAILS("compiled and exited 1"),
  PASSES("compiled but exited 0"),
  CRASHES("compiled but exited with neither 0 nor 1"),
  HANGS("compiled but did not end"),
  DOES_NOT_COMPILE("did not compile"),
  MISSING("missing");

  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");
  private static final int LIMIT_SECONDS = 120;

  private final String words;

  ReproducerOutcome(String words) {
    this.words = words;
  }

  /**
   * Leaves the classes and a log beside the source. Compiling is a step of its own, because the
   * source launcher also exits 1 when a program does not compile.
   */
  static ReproducerOutcome of(Path source, SurveyReport.Place place)
      throws IOException, InterruptedException {
    String name = source.getFileName().toString().replaceFirst("\\.java$", "");
    Path log = source.resolveSibling(name + ".txt");
    String classes = source.resolveSibling(name + "-classes").toString();
    List<String> entries = new ArrayList<>(List.of(classes));
    entries.addAll(place.classPath());
    String classPath = String.join(File.pathSeparator, entries);

    List<String> javac =
        List.of(tool("javac"), "-proc:none", "-cp", classPath, "-d", classes, source.toString());
    if (status(javac, log).orElse(1) != 0) {
      return DOES_NOT_COMPILE;
    }
    List<String> java = new ArrayList<>(List.of(tool("java")));
    java.addAll(place.jvmArgs());
    java.addAll(List.of("-cp", classPath, name));
    OptionalInt status = status(java, log);
    if (status.isEmpty()) {
      return HANGS;
    }
    return switch (status.getAsInt()) {
      case 0 -> PASSES;
      case 1 -> FAILS;
      default -> CRASHES;
    };
  }

  private static String tool(String name) {
    return BIN.resolve(name).toString();
  }

  /** Empty if the command does not end in time. */
  private static OptionalInt status(List<String> command, Path log)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      return process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)
          ? OptionalInt.of(process.exitValue())
          : OptionalInt.empty();
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public String toString() {
    return words;
  }
}
