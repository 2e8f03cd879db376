package dev.lockstep.internal.stress.fork;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What one of jcstress's threads is doing, for the {@link Sentry} to see. */
final class Pulse {
  static final Queue<Pulse> ALL = new ConcurrentLinkedQueue<>();

  /** jcstress's other threads try out the test and measure its footprint before the race. */
  private static final List<String> RACERS =
      List.of("JcstressThread_first", "JcstressThread_second");

  private static final ThreadLocal<Pulse> OWN =
      ThreadLocal.withInitial(
          () -> {
            Pulse pulse = new Pulse();
            ALL.add(pulse);
            if (pulse.races) {
              Cores.keepTo(RACERS.indexOf(pulse.thread.getName()));
            }
            return pulse;
          });

  final Thread thread = Thread.currentThread();
  final boolean races = RACERS.contains(thread.getName());
  private final AtomicReference<@Nullable Sample> sample = new AtomicReference<>();
  private String place = "";
  private int noise;

  private Pulse() {}

  static Pulse enter(Sample sample, String place) {
    Pulse own = OWN.get();
    own.place = place;
    own.sample.setRelease(sample);
    return own;
  }

  void leave() {
    sample.setRelease(null);
  }

  @Nullable Sample sample() {
    return sample.getAcquire();
  }

  String place() {
    return place;
  }

  /** Passes time in arithmetic whose result is kept, so that the compiler cannot drop it. */
  void idle(int steps) {
    int mixed = noise;
    for (int step = 0; step < steps; step++) {
      mixed = (mixed * 31 + step) ^ (mixed >> 3);
    }
    noise = mixed;
  }
}
