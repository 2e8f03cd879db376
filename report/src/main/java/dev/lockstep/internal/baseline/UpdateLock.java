package dev.lockstep.internal.baseline;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets one thread of one process change a file at a time. It is a second file beside that one,
 * because the operating system's lock would stay with the old file when that is replaced.
 */
final class UpdateLock implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(10);

  /** An update takes milliseconds, so a lock of this age was left by a process that was killed. */
  private static final Duration ABANDONED = Duration.ofSeconds(30);

  private final Path lock;

  private UpdateLock(Path lock) {
    this.lock = lock;
  }

  static UpdateLock on(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path lock = target.resolveSibling("." + target.getFileName() + ".lock");
    while (true) {
      try {
        return new UpdateLock(Files.createFile(lock));
      } catch (FileAlreadyExistsException held) {
        breakIfAbandoned(lock);
        LockSupport.parkNanos(POLL.toNanos());
      }
    }
  }

  private static void breakIfAbandoned(Path lock) throws IOException {
    try {
      Instant taken = Files.getLastModifiedTime(lock).toInstant();
      if (Duration.between(taken, Instant.now()).abs().compareTo(ABANDONED) > 0) {
        Files.delete(lock);
      }
    } catch (NoSuchFileException released) {
      // The next try may get it.
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(lock);
  }
}
