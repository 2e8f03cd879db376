package dev.lockstep.internal.jvm;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A fresh folder for a child JVM to work in. Closing it deletes it with all that it holds. */
public final class TemporaryFolder implements AutoCloseable {
  private final Path path;

  public TemporaryFolder() {
    try {
      path = Files.createTempDirectory("lockstep-").toAbsolutePath();
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot make a temporary folder (" + Literals.text(e) + "). Check java.io.tmpdir.");
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    delete(path);
  }

  /** Deletes as much of such a folder as it can, and follows no link out of it. */
  public static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        boolean unused = file.toFile().delete();
      }
    } catch (IOException | UncheckedIOException e) {
      // What is left is in the system's temporary folder, and harms nobody.
    }
  }
}
