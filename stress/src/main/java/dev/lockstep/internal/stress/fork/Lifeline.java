package dev.lockstep.internal.stress.fork;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Ends a JVM when the process that started it is gone, even if that was killed outright. */
public final class Lifeline {
  private static final Duration TICK = Duration.ofMillis(250);

  private Lifeline() {}

  public static void haltWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Thread watcher =
        new Thread(
            () -> {
              // An orphan gets a new parent at once, while its old one may linger unreaped.
              while (ProcessHandle.current().parent().equals(parent)) {
                LockSupport.parkNanos(TICK.toNanos());
              }
              ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
              Runtime.getRuntime().halt(1);
            },
            "lifeline");
    watcher.setDaemon(true);
    watcher.start();
  }
}
