package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.jvm.CoreAffinity;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What one of jcstress's threads is doing, for the {@link ForkMonitor} to see. */
final class ActorThread {
  static final Queue<ActorThread> ALL = new ConcurrentLinkedQueue<>();

  /** Only these threads race. jcstress's others try out the test and measure its footprint. */
  private static final List<String> RACERS =
      List.of("JcstressThread_first", "JcstressThread_second");

  private static final ThreadLocal<ActorThread> OWN =
      ThreadLocal.withInitial(
          () -> {
            ActorThread actor = new ActorThread();
            ALL.add(actor);
            if (actor.races) {
              CoreAffinity.keepTo(RACERS.indexOf(actor.thread.getName()));
            }
            return actor;
          });

  final Thread thread = Thread.currentThread();
  final boolean races = RACERS.contains(thread.getName());
  private final AtomicReference<@Nullable Sample> sample = new AtomicReference<>();
  private String place = "";
  private int noise;

  private ActorThread() {}

  static ActorThread enter(Sample sample, String place) {
    ActorThread own = OWN.get();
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

  /** Waits by doing arithmetic. The result is kept so that the compiler cannot drop the loop. */
  void idle(int steps) {
    int mixed = noise;
    for (int step = 0; step < steps; step++) {
      mixed = (mixed * 31 + step) ^ (mixed >> 3);
    }
    noise = mixed;
  }
}
