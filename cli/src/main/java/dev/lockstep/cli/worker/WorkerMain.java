package dev.lockstep.cli.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.jvm.TemporaryFolder;
import dev.lockstep.report.CannotCheckException;
import dev.lockstep.report.Finding;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The main class of a worker JVM. It reads tasks from standard input and halts when that is closed,
 * so it does not outlive its parent.
 */
final class WorkerMain implements Progress {
  static final String MESSAGES = "messages";
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final OutputStream messages;
  private volatile long lastProgress = System.nanoTime();

  private WorkerMain(OutputStream messages) {
    this.messages = messages;
  }

  /** The argument is the temporary folder that the parent has made for this worker. */
  public static void main(String[] arguments) throws IOException {
    BufferedReader tasks = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(System.out);
    Path folder = Path.of(arguments[0]);
    // The watchdog's interrupts would close a channel, so this is a stream.
    WorkerMain worker =
        new WorkerMain(new FileOutputStream(folder.resolve(MESSAGES).toFile(), true));
    try {
      worker.send(Messages.Signal.STARTED);
      for (String line = tasks.readLine(); line != null; line = tasks.readLine()) {
        String task = line;
        new Thread(() -> worker.perform(task), "lockstep-task").start();
      }
      // The parent may have been killed, and then it cannot delete the folder.
      TemporaryFolder.delete(folder);
    } finally {
      CurrentJvm.halt(0);
    }
  }

  private void perform(String line) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Object outcome;
    try {
      outcome = ((Task<?>) Messages.decode(line)).run(this);
    } catch (CannotCheckException e) {
      outcome = new Messages.Threw(true, String.valueOf(e.getMessage()));
    } catch (ClassNotFoundException | RuntimeException | Error e) {
      // The JDK's own frames seldom say where the fault is.
      String place =
          Stream.of(e.getStackTrace())
              .filter(frame -> frame.getModuleName() == null)
              .findFirst()
              .map(frame -> ", at " + frame)
              .orElse("");
      outcome = new Messages.Threw(false, Literals.text(e) + place);
    }
    if (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(each -> !before.contains(each) && each.getState() == Thread.State.RUNNABLE)) {
      send(Messages.Signal.SPENT);
    }
    send(outcome);
  }

  @Override
  public void advanced(double fraction) {
    long now = System.nanoTime();
    if (now - lastProgress > PROGRESS_NANOS) {
      lastProgress = now;
      send(new Messages.Advanced(Double.isFinite(fraction) ? fraction : 0));
    }
  }

  @Override
  public void found(Finding finding) {
    send(new Messages.Found(finding));
  }

  private synchronized void send(Object message) {
    try {
      messages.write(Messages.encode(message));
    } catch (IOException e) {
      CurrentJvm.halt(0);
    }
  }
}
