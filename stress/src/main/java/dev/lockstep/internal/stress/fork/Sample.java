package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.stress.scenario.RaceCall;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One run of one scenario on a new instance.
 *
 * <p>jcstress lets its threads drift apart over a batch, and with unlike scenarios they would
 * seldom meet. So they wait for each other at every sample, and then one of them idles for a random
 * time, which sweeps one thread's calls across the other's.
 */
final class Sample {
  private static final int SPINS = 10_000;
  private static final long SPIN_NANOS = 300_000;
  private static final long NAP_NANOS = 50_000;
  private static final long PATIENCE_NANOS = 50_000_000;

  /**
   * The longest head starts, in steps of about a nanosecond. They range from a part of one call to
   * a whole resize.
   */
  private static final int[] HEAD_STARTS = {8, 32, 32, 128, 128, 512};

  final ScenarioRecorder recorder;
  private final Object instance;
  private final UnjudgedInstances unjudged;
  private final int headStart;
  private final AtomicIntegerArray arrived = new AtomicIntegerArray(2);
  private final @Nullable Object[] results;
  private final long[] began = new long[2];
  private final long[] ended = new long[2];

  Sample(ScenarioRecorder recorder, UnjudgedInstances unjudged) {
    this.recorder = recorder;
    this.instance = recorder.setUp();
    this.unjudged = unjudged;
    this.results = new Object[recorder.first.length + recorder.second.length];
    ThreadLocalRandom random = ThreadLocalRandom.current();
    int most = HEAD_STARTS[random.nextInt(HEAD_STARTS.length)];
    this.headStart = random.nextInt(-most, most + 1);
    unjudged.add(this, instance);
  }

  void runFirst() {
    run(0, recorder.first, 0, -headStart);
  }

  void runSecond() {
    run(1, recorder.second, recorder.first.length, headStart);
  }

  /** Judges the instance, closes it, and gives the line for jcstress to count. */
  String finish() {
    ActorThread actor = ActorThread.enter(this, "the reads afterwards");
    boolean overlapped = ended[0] - began[1] >= 0 && ended[1] - began[0] >= 0;
    String line = recorder.record(instance, results, overlapped);
    ActorThread.enter(this, "the closing afterwards");
    unjudged.close(this);
    actor.leave();
    return line;
  }

  /**
   * Writes nothing shared between the meeting of the threads and the end of the calls. A store that
   * missed the cache would hold back the subject's own stores and release them all at once, which
   * hides races.
   */
  private void run(int side, RaceCall[] calls, int offset, int delay) {
    ActorThread actor = ActorThread.enter(this, side == 0 ? "thread 1" : "thread 2");
    Object subject = instance;
    RaceCall call = calls[0];
    RaceCall next = calls.length > 1 ? calls[1] : null;
    RaceCall last = calls.length > 2 ? calls[2] : null;
    arrived.set(side, 1);
    if (actor.races) {
      awaitArrival(1 - side);
    }
    actor.idle(delay);
    long start = System.nanoTime();
    Object result = call.make(subject);
    Object nextResult = next == null ? null : next.make(subject);
    Object lastResult = last == null ? null : last.make(subject);
    ended[side] = System.nanoTime();
    began[side] = start;
    results[offset] = result;
    if (next != null) {
      results[offset + 1] = nextResult;
    }
    if (last != null) {
      results[offset + 2] = lastResult;
    }
    actor.leave();
  }

  /**
   * Spins for longer than the other thread takes to wake, and then naps. On a busy machine a thread
   * that spun on would use up its turn on the core while the other waits for its own.
   */
  private void awaitArrival(int side) {
    long since = System.nanoTime();
    for (long waited = 0; waited < PATIENCE_NANOS; waited = System.nanoTime() - since) {
      for (int spin = 0; spin < SPINS; spin++) {
        if (arrived.get(side) != 0) {
          return;
        }
      }
      if (waited > SPIN_NANOS) {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }
}
