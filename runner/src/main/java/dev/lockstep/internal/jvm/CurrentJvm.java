package dev.lockstep.internal.jvm;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** How a child JVM ends itself. */
public final class CurrentJvm {
  private static final Duration TICK = Duration.ofMillis(250);

  private CurrentJvm() {}

  /**
   * Ends this JVM and every process that it started. It halts rather than exits, because a
   * subject's shutdown hook could keep the process alive.
   */
  public static void halt(int status) {
    try {
      killDescendants();
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /**
   * Halts this JVM once the process that started it is gone, even if that was killed outright. If
   * this JVM exits first, it takes the processes that it started with it.
   */
  public static void haltWithParent() {
    Runtime.getRuntime().addShutdownHook(new Thread(CurrentJvm::killDescendants));
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Thread watcher =
        new Thread(
            () -> {
              while (isChildOf(parent)) {
                LockSupport.parkNanos(TICK.toNanos());
              }
              halt(1);
            },
            "lockstep-parent-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** An orphan gets a new parent at once, whereas a dead parent looks alive until it is reaped. */
  private static boolean isChildOf(Optional<ProcessHandle> parent) {
    return ProcessHandle.current().parent().equals(parent);
  }

  private static void killDescendants() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
