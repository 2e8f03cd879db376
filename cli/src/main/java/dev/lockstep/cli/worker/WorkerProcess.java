package dev.lockstep.cli.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.jvm.ChildJvm;
import dev.lockstep.internal.jvm.JvmCommand;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One worker JVM and the file that it writes its events to. Both end with this JVM at the latest.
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
          "-XX:-UsePerfData",
          "-XX:+ErrorFileToStderr",
          "-XX:-CreateCoredumpOnCrash");

  /** The launcher script names its archive of loaded classes in this property. */
  private static final String CLASS_ARCHIVE = "lockstep.archive";

  private static final int KEPT_OUTPUT = 400;

  private static final Duration POLL = Duration.ofMillis(15);

  private final File file;
  private final InputStream events;
  private final ChildJvm jvm;
  private final Thread drain = new Thread(this::drain, "lockstep-worker-output");

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private volatile String firstOutput = "";

  WorkerProcess(List<String> jvmArgs) throws IOException {
    file = Files.createTempFile("lockstep-", ".events").toFile();
    file.deleteOnExit();
    events = new BufferedInputStream(new FileInputStream(file));
    try {
      jvm = ChildJvm.start(command(jvmArgs, file));
    } catch (IOException | CancellationException e) {
      events.close();
      unlink();
      throw e;
    }
    drain.setDaemon(true);
    drain.start();
  }

  private static JvmCommand command(List<String> jvmArgs, File file) {
    List<String> options = new ArrayList<>(FLAGS);
    String archive = System.getProperty(CLASS_ARCHIVE);
    if (archive != null) {
      options.add("-XX:SharedArchiveFile=" + archive);
    }
    options.addAll(JvmCommand.preferSerialCollector(jvmArgs));
    return new JvmCommand(options, WorkerMain.class, List.of(file.getPath()));
  }

  void send(Task<?> task) {
    try {
      String text = task.getClass().getName() + " " + WorkerEvent.GSON.toJson(task) + "\n";
      jvm.input().write(text.getBytes(UTF_8));
      jvm.input().flush();
    } catch (IOException e) {
      // The worker is dead, which the wait for its answer will show.
    }
  }

  /** The next event, or null if no whole one has come yet. */
  @Nullable WorkerEvent poll() throws IOException {
    for (int next = events.read(); next >= 0; next = events.read()) {
      if (next == '\n') {
        WorkerEvent event = WorkerEvent.GSON.fromJson(line.toString(UTF_8), WorkerEvent.class);
        line.reset();
        return event;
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

  /** Deletes the file once both JVMs have it open, so that it is gone even if they are killed. */
  void unlink() {
    // Where an open file cannot be deleted, closing the worker tries again.
    boolean unused = file.delete();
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
    jvm.close();
    try {
      events.close();
    } catch (IOException e) {
      // The file was only read, so nothing is lost.
    }
    unlink();
  }
}
