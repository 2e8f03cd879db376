package dev.lockstep.internal.mutation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.mutation.score.Mutant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the line of source that a mutant changes. */
public final class Sources {
  private final List<Path> roots;
  private final Map<String, List<String>> files = new HashMap<>();

  public Sources(List<Path> roots) {
    this.roots = roots;
  }

  /** Empty if the source is not there. */
  public String line(Mutant mutant) {
    String name = mutant.className();
    // The file's name comes from the class file, and must not lead out of the package's folder.
    String file = mutant.sourceFile().replaceAll(".*[/\\\\]", "");
    List<String> lines =
        files.computeIfAbsent(
            name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/') + file, this::read);
    return mutant.line() >= 1 && mutant.line() <= lines.size()
        ? lines.get(mutant.line() - 1).strip()
        : "";
  }

  private List<String> read(String file) {
    for (Path root : roots) {
      try {
        return new String(Files.readAllBytes(root.resolve(file)), UTF_8).lines().toList();
      } catch (IOException | InvalidPathException e) {
        // The file may be under another source root.
      }
    }
    return List.of();
  }
}
