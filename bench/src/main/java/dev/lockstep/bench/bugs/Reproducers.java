package dev.lockstep.bench.bugs;

import dev.lockstep.report.Finding;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Tells whether a finding is a given bug, by running its reproducer on the bug's releases. */
final class Reproducers {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Path OUT = Path.of("bench", "target", "reproducers");
  private static final Pattern CLASS_NAME = Pattern.compile("class (Finding\\d*)\\b");
  private static final int MOST_SECONDS = 60;

  private Reproducers() {}

  /** With no fixed release, any finding on the bug's methods counts if its reproducer fails. */
  static boolean show(KnownBug bug, Finding finding) {
    String source = finding.reproducer();
    String fixed = bug.fixed();
    try {
      return source != null
          && bug.isTopicOf(finding)
          && (fixed == null || status(bug, source, fixed) == 0)
          && status(bug, source, bug.buggy()) == 1;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** The reproducer's exit status; -1 if it does not compile or does not end. */
  private static int status(KnownBug bug, String source, String artifact)
      throws IOException, InterruptedException {
    Matcher declared = CLASS_NAME.matcher(source);
    String name = declared.find() ? declared.group(1) : "Finding";
    Path folder = Files.createDirectories(OUT.resolve(bug.id()));
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    String jars = String.join(File.pathSeparator, KnownBug.classPath(artifact));
    ByteArrayOutputStream ignored = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, ignored, ignored, "-proc:none", "-cp", jars, file.toString())
        != 0) {
      return -1;
    }
    Process process =
        new ProcessBuilder(
                JAVA.toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                folder + File.pathSeparator + jars,
                name)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.txt").toFile())
            .start();
    if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      return -1;
    }
    return process.exitValue();
  }
}
