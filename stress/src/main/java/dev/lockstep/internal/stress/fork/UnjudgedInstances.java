package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The instances in a fork that still need closing. jcstress makes samples a batch ahead, so some
 * are never run or judged, and those are closed when the fork ends.
 */
final class UnjudgedInstances {
  /** The keys are samples, because a collection's own equals and hashCode follow its contents. */
  private final Map<Sample, Object> open = new ConcurrentHashMap<>();

  void add(Sample sample, Object instance) {
    if (instance instanceof AutoCloseable) {
      open.put(sample, instance);
    }
  }

  void close(Sample sample) {
    // Most subjects need no closing, and their samples should not pay for an identity hash code.
    Object instance = open.isEmpty() ? null : open.remove(sample);
    if (instance != null) {
      OpenInstances.close(instance);
    }
  }

  /** Runs under the watchdog, so that a close that hangs cannot keep the fork alive. */
  void closeAll() {
    Watchdog.run(
        Watchdog.PATIENT,
        () -> {
          for (Sample sample : open.keySet()) {
            Guard.beat();
            close(sample);
          }
        });
  }
}
