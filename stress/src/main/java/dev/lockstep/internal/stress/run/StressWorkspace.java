package dev.lockstep.internal.stress.run;

import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folder in which jcstress and its forks work. One run has it at a time. */
final class StressWorkspace implements AutoCloseable {
  /** The lock file also marks the folder as Lockstep's own, which makes it safe to empty. */
  private static final String LOCK = "lockstep.lock";

  private final Path directory;
  private final FileChannel lock;

  private StressWorkspace(Path directory, FileChannel lock) {
    this.directory = directory;
    this.lock = lock;
  }

  /** Takes the folder, and clears away what an earlier run left in it. */
  static StressWorkspace open(Path wanted) throws IOException {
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
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        if (!file.equals(directory) && !file.equals(marker)) {
          Files.delete(file);
        }
      }
    }
    return new StressWorkspace(directory, lock);
  }

  Path directory() {
    return directory;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
