package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.CallTimer;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports a fork's progress, and ends the fork when a call does not return. The racing threads are
 * jcstress's and not the {@link Watchdog}'s, but they are held to its limit by the same timer.
 */
final class Sentry implements Runnable {
  private static final Duration TICK = Duration.ofMillis(250);
  private static final int FRAMES = 2;
  private static final String HARNESS =
      "(dev\\.lockstep\\.internal|jdk\\.internal|org\\.openjdk\\.jcstress)\\..*";

  private final List<Lane> lanes;
  private final boolean judged;
  private final ForkJournal journal;
  private long start = System.nanoTime();
  private boolean racing;
  private Map<Pulse, Stay> stays = new HashMap<>();

  /** How long a thread has been in one sample. */
  private record Stay(Sample sample, CallTimer timer) {}

  Sentry(List<Lane> lanes, boolean judged, ForkJournal journal) {
    this.lanes = lanes;
    this.judged = judged;
    this.journal = journal;
  }

  @Override
  public void run() {
    while (true) {
      LockSupport.parkNanos(TICK.toNanos());
      try {
        watch();
        journal.noteProgress(progress());
      } catch (IOException | OutOfMemoryError e) {
        // The next tick tries again, and the supervisor has a deadline of its own.
      }
    }
  }

  private void watch() throws IOException {
    Pulse.ALL.removeIf(pulse -> !pulse.thread.isAlive());
    Map<Pulse, Stay> now = new HashMap<>();
    for (Pulse pulse : Pulse.ALL) {
      Sample sample = pulse.sample();
      if (sample != null) {
        Stay stay = extend(pulse, sample);
        if (stay.timer.exceeds(Watchdog.PATIENT)) {
          giveUp(pulse, sample);
        }
        now.put(pulse, stay);
      }
    }
    stays = now;
  }

  private Stay extend(Pulse pulse, Sample sample) {
    Stay stay = stays.get(pulse);
    if (stay == null || stay.sample != sample) {
      return new Stay(sample, new CallTimer(pulse.thread, TICK));
    }
    stay.timer.tick();
    return stay;
  }

  private ForkJournal.Progress progress() {
    if (!racing) {
      // The budget does not pay for start-up.
      racing = Pulse.ALL.stream().anyMatch(pulse -> pulse.races);
      start = System.nanoTime() - TICK.toNanos();
    }
    return new ForkJournal.Progress(
        Duration.ofNanos(System.nanoTime() - start),
        counts().mapToLong(count -> count.samples().sum()).sum(),
        counts().filter(Lane.Count::overlapped).mapToLong(count -> count.samples().sum()).sum());
  }

  /** No thread can be stopped from outside, so all that is known is saved and the JVM halts. */
  private void giveUp(Pulse pulse, Sample sample) throws IOException {
    Map<String, Long> lines = new HashMap<>();
    counts().forEach(count -> lines.put(count.line(), count.samples().sum()));
    String results = pulse.place() + " did not return from " + whereabouts(pulse.thread);
    lines.put(
        new Sighting(sample.lane.index, true, RaceVerdict.of(Damage.HANG), results).line(judged),
        1L);
    journal.noteHang(lines);
    CurrentJvm.halt(1);
  }

  private Stream<Lane.Count> counts() {
    return lanes.stream().flatMap(Lane::counts);
  }

  private static String whereabouts(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .filter(frame -> !frame.getClassName().matches(HARNESS))
        .limit(FRAMES)
        .map(frame -> Literals.escape(frame.getClassName() + "." + frame.getMethodName()))
        .collect(Collectors.joining(" in "));
  }
}
