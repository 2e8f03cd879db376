package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.stress.result.StressWorkspace;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** A place for the engines to work in, where nobody wants their files. */
public final class TemporaryFolder implements AutoCloseable {
  private final Path path;

  public TemporaryFolder() {
    try {
      path = Files.createTempDirectory("lockstep-");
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
    try {
      StressWorkspace.deleteAllBut(path, Set.of());
    } catch (IOException e) {
      // What is left is in the temporary folder, and harms nobody.
    }
  }
}
