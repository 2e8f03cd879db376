package dev.lockstep.internal.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * A running JVM. It is killed, with every process that it started, when it is closed or when this
 * JVM shuts down. No hook runs if this JVM is killed, so the child must also watch for that, as
 * {@link CurrentJvm#haltWithParent} does.
 */
public final class ChildJvm implements AutoCloseable {
  private static final int LAST_STATUS_WITHOUT_SIGNAL = 128;
  private static final long SIGNAL_DELAY_MILLIS = 500;
  private static final Duration TIME_TO_DIE = Duration.ofSeconds(5);

  private final Process process;
  private final Runnable cleanUp;
  private final Thread shutdownHook = new Thread(this::cancel, "lockstep-end-child");
  private volatile boolean cancelled;

  private ChildJvm(Process process, Runnable cleanUp) {
    this.process = process;
    this.cleanUp = cleanUp;
  }

  /** Starts a JVM in this one's folder. The caller must read its {@link #output}, or it blocks. */
  public static ChildJvm start(JvmCommand command) throws IOException {
    return start(new ProcessBuilder(command.words()), () -> {});
  }

  /**
   * As above, in another folder. The clean-up runs once the JVM has been ended, in whatever way.
   */
  public static ChildJvm start(JvmCommand command, Path directory, Runnable cleanUp)
      throws IOException {
    return start(in(directory, command), cleanUp);
  }

  /** Starts a JVM that works in {@code directory} and prints to {@code log}. */
  public static ChildJvm start(JvmCommand command, Path directory, Path log) throws IOException {
    return start(in(directory, command).redirectOutput(log.toFile()), () -> {});
  }

  private static ProcessBuilder in(Path directory, JvmCommand command) {
    ProcessBuilder builder = new ProcessBuilder(command.words());
    for (String name : JvmCommand.OPTION_VARIABLES) {
      String options = System.getenv(name);
      if (options != null) {
        builder.environment().put(name, JvmOptionPaths.absoluteInVariable(options));
      }
    }
    return builder.directory(directory.toAbsolutePath().toFile());
  }

  private static ChildJvm start(ProcessBuilder builder, Runnable cleanUp) throws IOException {
    ChildJvm child = new ChildJvm(builder.redirectErrorStream(true).start(), cleanUp);
    try {
      Runtime.getRuntime().addShutdownHook(child.shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      child.kill();
      throw new CancellationException();
    }
    return child;
  }

  /** The child's standard input. */
  public OutputStream input() {
    return process.getOutputStream();
  }

  /** The child's standard output and standard error together. */
  public InputStream output() {
    return process.getInputStream();
  }

  /** Waits for the child to end, and says whether it has. */
  public boolean endsWithin(Duration time) throws InterruptedException {
    return process.waitFor(time.toNanos(), TimeUnit.NANOSECONDS);
  }

  /**
   * The status of a child that has ended.
   *
   * @throws CancellationException if it ended because this JVM is shutting down
   */
  public int exitStatus() throws InterruptedException {
    if (process.exitValue() > LAST_STATUS_WITHOUT_SIGNAL) {
      // Ctrl-C reaches both JVMs, and the child may die before this one's shutdown has begun.
      Thread.sleep(SIGNAL_DELAY_MILLIS);
    }
    if (cancelled) {
      throw new CancellationException();
    }
    return process.exitValue();
  }

  @Override
  public void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is already running, and finds nothing left to kill.
    }
  }

  private void cancel() {
    cancelled = true;
    kill();
  }

  /** The child is killed before its descendants, so that it cannot replace them. */
  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      endsWithin(TIME_TO_DIE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    cleanUp.run();
  }
}
