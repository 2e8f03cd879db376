package dev.lockstep.cli.worker;

import dev.lockstep.internal.check.Progress;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs tasks one by one in another JVM, which it starts when needed and replaces when spent. */
public final class Worker implements AutoCloseable {
  /** A JVM argument: end at the first OutOfMemoryError, after which no thread can be trusted. */
  public static final String EXIT_WHEN_FULL = "-XX:+ExitOnOutOfMemoryError";

  private static final int STATUS_WHEN_FULL = 3;

  /** A warm JVM is much faster, but it is replaced in time so that leaks do not pile up. */
  private static final int TASKS_PER_JVM = 40;

  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(3);

  /** A JVM that was started before anyone knew whether it would be needed. */
  private static final AtomicReference<@Nullable WorkerProcess> AHEAD = new AtomicReference<>();

  private final List<String> jvmArgs;
  private @Nullable WorkerProcess process;
  private int tasksLeft;

  public Worker(List<String> jvmArgs) {
    this.jvmArgs = jvmArgs;
  }

  /**
   * The task's answer.
   *
   * @throws CannotCheckException if the task threw it
   * @throws WorkerLostException if the task threw anything else, or the JVM died or froze
   */
  public <A> A run(Task<A> task, Progress progress) {
    try {
      if (process == null) {
        process = start();
        tasksLeft = TASKS_PER_JVM;
      }
      process.send(task);
      return Unchecked.cast(answer(process, progress));
    } catch (IOException e) {
      tasksLeft = 0;
      throw new WorkerLostException(
          "Cannot run a worker JVM (" + e + "). Check that the temporary folder is writable.");
    } catch (WorkerLostException | CancellationException e) {
      tasksLeft = 0;
      throw e;
    } catch (InterruptedException e) {
      tasksLeft = 0;
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      if (--tasksLeft <= 0) {
        close();
      }
    }
  }

  /** Starts a JVM for the next worker to take, which it does if it has these very arguments. */
  public static void startAhead(List<String> jvmArgs) {
    try {
      AHEAD.set(new WorkerProcess(jvmArgs));
    } catch (IOException | CannotCheckException | CancellationException e) {
      // The worker will try again, and report why it cannot.
    }
  }

  private WorkerProcess start() throws IOException {
    WorkerProcess ahead = AHEAD.getAndSet(null);
    if (ahead != null && ahead.jvmArgs.equals(jvmArgs)) {
      return ahead;
    } else if (ahead != null) {
      ahead.close();
    }
    return new WorkerProcess(jvmArgs);
  }

  private Object answer(WorkerProcess jvm, Progress progress)
      throws IOException, InterruptedException {
    boolean started = tasksLeft < TASKS_PER_JVM;
    for (; ; started = true) {
      Object message = next(jvm, started);
      if (message instanceof Messages.Advanced advanced) {
        progress.advanced(advanced.fraction());
      } else if (message instanceof Messages.Found found) {
        progress.found(found.finding());
      } else if (message instanceof Messages.Threw threw) {
        throw threw.refused()
            ? new CannotCheckException(threw.text())
            : new WorkerLostException(
                "The check broke off ("
                    + threw.text()
                    + "). If memory ran out, add --jvm-arg=-Xmx2g; if not, please report this as a bug in Lockstep.");
      } else if (message == Messages.Signal.SPENT) {
        tasksLeft = 0;
      } else if (message != Messages.Signal.STARTED) {
        return message;
      }
    }
  }

  private static Object next(WorkerProcess jvm, boolean started)
      throws IOException, InterruptedException {
    long since = System.nanoTime();
    for (boolean ended = false; ; ended = jvm.hasEnded()) {
      Object message = jvm.poll();
      if (message != null) {
        return message;
      } else if (ended) {
        int status = jvm.exitStatus();
        if (!started) {
          throw new CannotCheckException(
              "The worker JVM did not start ("
                  + jvm.firstOutput().replaceAll("\\s+", " ")
                  + "). Check --jvm-arg and JAVA_TOOL_OPTIONS.");
        }
        throw new WorkerLostException(
            "The worker JVM died with status "
                + status
                + " before the check was over. Look for native code or a reflective exit in the subject, or a lack of memory on the machine.",
            status == STATUS_WHEN_FULL);
      } else if (System.nanoTime() - since > LONGEST_SILENCE.toNanos()) {
        throw new WorkerLostException(
            "The worker JVM made no progress for "
                + LONGEST_SILENCE.toMinutes()
                + " minutes and was ended. If the subject is slow, give it a time, such as --budget 60s. If it needs much memory, add --jvm-arg=-Xmx2g.");
      }
    }
  }

  /** Lets the JVM end itself, so that closing this worker has less to wait for. */
  public void dismiss() {
    if (process != null) {
      process.dismiss();
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
      process = null;
    }
  }
}
