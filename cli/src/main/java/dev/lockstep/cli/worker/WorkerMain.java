package dev.lockstep.cli.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The main class of a worker JVM. It reads tasks from standard input and halts when that is closed,
 * so it does not outlive its parent.
 */
final class WorkerMain implements Progress {
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final OutputStream events;
  private volatile long lastProgress = System.nanoTime();

  private WorkerMain(OutputStream events) {
    this.events = events;
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader tasks = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(System.out);
    // The file is written through a stream, because the watchdog's interrupts would close a
    // channel.
    WorkerMain worker = new WorkerMain(new FileOutputStream(arguments[0], true));
    try {
      worker.send(WorkerEvent.Type.STARTED, true);
      for (String line = tasks.readLine(); line != null; line = tasks.readLine()) {
        String task = line;
        new Thread(() -> worker.perform(task), "lockstep-task").start();
      }
    } finally {
      CurrentJvm.halt(0);
    }
  }

  private void perform(String line) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    WorkerEvent.Type type;
    Object value;
    try {
      String[] parts = line.split(" ", 2);
      value = ((Task<?>) WorkerEvent.GSON.fromJson(parts[1], Class.forName(parts[0]))).run(this);
      type = WorkerEvent.Type.ANSWERED;
    } catch (CannotCheckException e) {
      value = String.valueOf(e.getMessage());
      type = WorkerEvent.Type.REFUSED;
    } catch (ClassNotFoundException | RuntimeException | Error e) {
      // The JDK's own frames seldom say where the fault is.
      value =
          Literals.text(e)
              + Stream.of(e.getStackTrace())
                  .filter(frame -> frame.getModuleName() == null)
                  .findFirst()
                  .map(frame -> ", at " + frame)
                  .orElse("");
      type = WorkerEvent.Type.FAILED;
    }
    if (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(each -> !before.contains(each) && each.getState() == Thread.State.RUNNABLE)) {
      send(WorkerEvent.Type.SPENT, true);
    }
    send(type, value);
  }

  @Override
  public void advanced(double fraction) {
    long now = System.nanoTime();
    if (now - lastProgress > PROGRESS_NANOS) {
      lastProgress = now;
      send(WorkerEvent.Type.ADVANCED, Double.isFinite(fraction) ? fraction : 0);
    }
  }

  @Override
  public void found(Finding finding) {
    send(WorkerEvent.Type.FOUND, finding);
  }

  private synchronized void send(WorkerEvent.Type type, Object value) {
    String line =
        WorkerEvent.GSON.toJson(new WorkerEvent(type, WorkerEvent.GSON.toJsonTree(value))) + "\n";
    try {
      events.write(line.getBytes(UTF_8));
    } catch (IOException e) {
      CurrentJvm.halt(0);
    }
  }
}
