package dev.lockstep.cli.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One worker JVM and the file that it writes its events to. Both end with this JVM at the latest.
 */
final class WorkerProcess implements AutoCloseable {
  /** The heap leaves room, within 512 MB, for the rest of the worker and for this JVM. */
  private static final List<String> FLAGS =
      List.of(
          "-Xms64m",
          "-Xmx256m",
          // Findings are merged by where an exception came from, which must not depend on the JIT.
          "-XX:-OmitStackTraceInFastThrow",
          "-XX:-UsePerfData",
          "-XX:+ErrorFileToStderr",
          "-XX:-CreateCoredumpOnCrash");

  private static final int KEPT_OUTPUT = 400;

  private static volatile boolean shuttingDown;

  private final File file;
  private final InputStream events;
  private final Process process;
  private final Thread drain = new Thread(this::drain, "lockstep-worker-output");
  private final Thread hook = new Thread(this::shutDown);
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private volatile String firstOutput = "";

  WorkerProcess(List<String> jvmArgs) throws IOException {
    file = Files.createTempFile("lockstep-", ".events").toFile();
    events = new BufferedInputStream(new FileInputStream(file));
    try {
      process = new ProcessBuilder(command(jvmArgs, file)).redirectErrorStream(true).start();
    } catch (IOException e) {
      events.close();
      unlink();
      throw e;
    }
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException tooLate) {
      shutDown();
      throw new CancellationException();
    }
    drain.setDaemon(true);
    drain.start();
  }

  private static List<String> command(List<String> jvmArgs, File file) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(FLAGS);
    // A JVM refuses to start with two collectors.
    String inherited = System.getenv("JAVA_TOOL_OPTIONS") + System.getenv("JDK_JAVA_OPTIONS");
    if (!(inherited + jvmArgs).matches("(?s).*-XX:\\+Use\\w+GC\\b.*")) {
      command.add("-XX:+UseSerialGC");
    }
    command.addAll(jvmArgs);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(WorkerMain.class.getName(), file.getPath()));
    return command;
  }

  void send(Task<?> task) {
    try {
      String text = task.getClass().getName() + " " + Event.GSON.toJson(task) + "\n";
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The worker is dead, which the wait for its answer will show.
    }
  }

  /** The next event, or null if no whole one has come yet. */
  @Nullable Event poll() throws IOException {
    for (int next = events.read(); next >= 0; next = events.read()) {
      if (next == '\n') {
        Event event = Event.GSON.fromJson(line.toString(UTF_8), Event.class);
        line.reset();
        return event;
      }
      line.write(next);
    }
    return null;
  }

  /** Waits a moment for the process to end, and says whether it has. */
  boolean hasEnded() throws InterruptedException {
    return process.waitFor(15, TimeUnit.MILLISECONDS);
  }

  /** Of a process that has ended. Throws {@link CancellationException} if the user ended it. */
  int exitStatus() throws InterruptedException {
    if (process.exitValue() > 128) {
      // Ctrl-C reaches both JVMs, and the worker may be the quicker to die.
      Thread.sleep(500);
    }
    if (shuttingDown) {
      throw new CancellationException();
    }
    return process.exitValue();
  }

  /** The start of what an ended process printed, which says why a JVM did not start. */
  String firstOutput() throws InterruptedException {
    drain.join(1000);
    return firstOutput;
  }

  /** Once both sides have the file open it needs no name, and then even a kill leaves nothing. */
  void unlink() {
    if (!file.delete() && file.exists() && !shuttingDown) {
      file.deleteOnExit();
    }
  }

  private void drain() {
    try (InputStream output = process.getInputStream()) {
      firstOutput = new String(output.readNBytes(KEPT_OUTPUT), UTF_8).strip();
      output.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The process was killed.
    }
  }

  private void shutDown() {
    shuttingDown = true;
    kill();
  }

  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    unlink();
  }

  @Override
  public void close() {
    kill();
    try {
      events.close();
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IOException | IllegalStateException e) {
      // Nothing more is read, or this JVM is ending.
    }
  }
}
