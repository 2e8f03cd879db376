package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.internal.stress.scenario.Lists;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** The folder in which an engine and its forks work. One run has it at a time. */
public record StressWorkspace(Path directory, FileChannel lock) implements AutoCloseable {
  /** The lock file also marks the folder as Lockstep's own, which makes it safe to empty. */
  private static final String LOCK = "lockstep.lock";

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
    try (Stream<Path> files = Files.list(directory)) {
      files.filter(file -> !file.equals(marker)).toList().forEach(TemporaryFolder::delete);
    }
    return new StressWorkspace(directory, lock);
  }

  /** Empties the folder if there is one, so that no earlier run's files pass for this one's. */
  public static void clear(Path folder) throws IOException {
    if (Files.exists(folder)) {
      open(folder).close();
    }
  }

  /**
   * The options of a JVM that works in this folder and writes nowhere else. The user's come last.
   */
  public static List<String> jvmOptions(Path folder, List<String> own, List<String> jvmArgs)
      throws IOException {
    Files.createDirectories(folder.resolve("tmp"));
    List<String> confining = List.of("-XX:-UsePerfData", "-Djava.io.tmpdir=tmp");
    // The serial collector's card marks delay a subject's stores, so narrow races show more often.
    return Lists.join(Lists.join(confining, own), JvmCommand.preferSerialCollector(jvmArgs));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
