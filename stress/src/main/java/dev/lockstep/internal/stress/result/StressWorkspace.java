package dev.lockstep.internal.stress.result;

import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;

/** The folder in which an engine and its forks work. One run has it at a time. */
public final class StressWorkspace implements AutoCloseable {
  /** The lock file also marks the folder as Lockstep's own, which makes it safe to empty. */
  private static final String LOCK = "lockstep.lock";

  private final Path directory;
  private final FileChannel lock;

  private StressWorkspace(Path directory, FileChannel lock) {
    this.directory = directory;
    this.lock = lock;
  }

  /** Takes the folder, and clears away what an earlier run left in it. */
  public static StressWorkspace open(Path wanted) throws IOException {
    Path directory = Files.createDirectories(wanted).toRealPath();
    Path marker = directory.resolve(LOCK);
    try (Stream<Path> files = Files.list(directory)) {
      if (!Files.exists(marker) && files.findAny().isPresent()) {
        throw new CannotCheckException(
            wanted + " holds files that are not Lockstep's. Give another folder with --out.");
      }
    }
    FileChannel lock =
        FileChannel.open(marker, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new CannotCheckException(
          "Another run is using " + wanted + ". Wait for it, or give another folder with --out.");
    }
    deleteAllBut(directory, Set.of(directory, marker));
    return new StressWorkspace(directory, lock);
  }

  /** Empties the folder if there is one, so that no earlier run's files pass for this one's. */
  public static void clear(Path folder) throws IOException {
    if (Files.exists(folder)) {
      open(folder).close();
    }
  }

  public static void deleteAllBut(Path folder, Set<Path> kept) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        if (!kept.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }

  public Path directory() {
    return directory;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
