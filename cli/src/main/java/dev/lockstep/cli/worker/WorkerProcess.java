package dev.lockstep.cli.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import dev.lockstep.internal.jvm.TemporaryFolder;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One worker JVM, with a temporary folder that holds its working folder and the file of its
 * messages. They go through a file, as a subject or the JVM may print anything to the standard
 * streams. The process and the folder end with this JVM at the latest.
 */
final class WorkerProcess implements AutoCloseable {
  /** The heap leaves room, within 512 MB, for the rest of the worker and for this JVM. */
  private static final List<String> FLAGS =
      List.of(
          // Unlike -Xms, this gives way to a smaller -Xmx of the user's.
          "-XX:InitialRAMPercentage=100",
          "-Xmx256m",
          // Findings are merged by where an exception came from, which must not depend on the JIT.
          "-XX:-OmitStackTraceInFastThrow",
          // Java 17 generates a class for each method that reflection calls 15 times, as most tests
          // of guava-testlib are.
          "-Dsun.reflect.inflationThreshold=1000",
          "-XX:-UsePerfData",
          "-XX:+ErrorFileToStderr",
          "-XX:-CreateCoredumpOnCrash");

  /** The launcher script names its archive of loaded classes in this property. */
  private static final String CLASS_ARCHIVE = "lockstep.archive";

  private static final int KEPT_OUTPUT = 400;

  private static final Duration POLL = Duration.ofMillis(8);

  final List<String> jvmArgs;
  private final InputStream messages;
  private final ChildJvm jvm;
  private final Thread drain = new Thread(this::drain, "lockstep-worker-output");

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private volatile String firstOutput = "";

  WorkerProcess(List<String> jvmArgs) throws IOException {
    this.jvmArgs = jvmArgs;
    TemporaryFolder folder = new TemporaryFolder();
    try {
      Path file = Files.createFile(folder.path().resolve(WorkerMain.MESSAGES));
      // A subject's unknown methods are called too, and must not write among the user's files.
      Path work = Files.createDirectory(folder.path().resolve("work"));
      messages = new BufferedInputStream(new FileInputStream(file.toFile()));
      jvm = ChildJvm.start(command(jvmArgs, folder.path()), work, folder::close);
    } catch (IOException e) {
      folder.close();
      throw e;
    }
    drain.setDaemon(true);
    drain.start();
  }

  private static JvmCommand command(List<String> jvmArgs, Path folder) {
    List<String> options = new ArrayList<>(FLAGS);
    String archive = System.getProperty(CLASS_ARCHIVE);
    if (archive != null) {
      options.add("-XX:SharedArchiveFile=" + archive);
    }
    options.addAll(JvmCommand.preferSerialCollector(jvmArgs));
    return new JvmCommand(options, WorkerMain.class, List.of(folder.toString()));
  }

  void send(Task<?> task) {
    try {
      jvm.input().write(Messages.encode(task));
      jvm.input().flush();
    } catch (IOException e) {
      // The worker is dead, which the wait for its answer will show.
    }
  }

  /** A worker halts at the end of its input. */
  void dismiss() {
    try {
      jvm.input().close();
    } catch (IOException e) {
      // It is dead already.
    }
  }

  /** The next message, or null if no whole one has come yet. */
  @Nullable Object poll() throws IOException {
    for (int next = messages.read(); next >= 0; next = messages.read()) {
      if (next == '\n') {
        try {
          return Messages.decode(line.toString(UTF_8));
        } catch (ClassNotFoundException e) {
          throw new IOException(e);
        } finally {
          line.reset();
        }
      }
      line.write(next);
    }
    return null;
  }

  /** Waits a moment for the process to end, and says whether it has. */
  boolean hasEnded() throws InterruptedException {
    return jvm.endsWithin(POLL);
  }

  /** The status of an ended worker. Throws {@link CancellationException} if the user ended it. */
  int exitStatus() throws InterruptedException {
    return jvm.exitStatus();
  }

  /** The start of what an ended process printed, which says why a JVM did not start. */
  String firstOutput() throws InterruptedException {
    drain.join(1000);
    return firstOutput;
  }

  private void drain() {
    try (InputStream output = jvm.output()) {
      firstOutput = new String(output.readNBytes(KEPT_OUTPUT), UTF_8).strip();
      output.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The process was killed.
    }
  }

  @Override
  public void close() {
    try {
      messages.close();
    } catch (IOException e) {
      // The file was only read, so nothing is lost.
    }
    jvm.close();
  }
}
