package dev.lockstep.internal.stress.fork;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.CallTimer;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.result.OutcomeCounts;
import dev.lockstep.internal.stress.result.SampleOutcome;
import java.io.UncheckedIOException;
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
final class ForkMonitor implements Runnable {
  private static final Duration TICK = Duration.ofMillis(250);
  private static final int FRAMES = 2;
  private static final String HARNESS =
      "(dev\\.lockstep\\.internal|jdk\\.internal|org\\.openjdk\\.jcstress)\\..*";

  private final List<ScenarioRecorder> recorders;

  private final ForkJournal journal;
  private long start = System.nanoTime();
  private boolean racing;
  private Map<ActorThread, TimedSample> timedSamples = new HashMap<>();

  /** How long a thread has been in one sample. */
  private record TimedSample(Sample sample, CallTimer timer) {}

  ForkMonitor(List<ScenarioRecorder> recorders, ForkJournal journal) {
    this.recorders = recorders;

    this.journal = journal;
  }

  @Override
  public void run() {
    while (true) {
      LockSupport.parkNanos(TICK.toNanos());
      try {
        watch();
        journal.note(progress());
      } catch (UncheckedIOException | OutOfMemoryError e) {
        // The next tick tries again, and the parent JVM ends a run that takes too long.
      }
    }
  }

  private void watch() {
    ActorThread.ALL.removeIf(actor -> !actor.thread.isAlive());
    Map<ActorThread, TimedSample> now = new HashMap<>();
    for (ActorThread actor : ActorThread.ALL) {
      Sample sample = actor.sample();
      if (sample != null) {
        TimedSample timed = timedSamples.get(actor);
        if (timed == null || timed.sample != sample) {
          timed = new TimedSample(sample, new CallTimer(actor.thread, TICK));
        } else {
          timed.timer.tick();
        }
        if (timed.timer.exceeds(Watchdog.PATIENT)) {
          giveUp(actor, sample);
        }
        now.put(actor, timed);
      }
    }
    timedSamples = now;
  }

  private ForkJournal.Totals progress() {
    if (!racing) {
      // The clock restarts until the race begins, so that start-up does not use up the budget.
      racing = ActorThread.ALL.stream().anyMatch(actor -> actor.races);
      start = System.nanoTime() - TICK.toNanos();
    }
    long samples = recorders.stream().mapToLong(ScenarioRecorder::samples).sum();
    return new ForkJournal.Totals(Duration.ofNanos(System.nanoTime() - start), samples);
  }

  /** jcstress's threads cannot be stopped, so this saves the counts and halts the JVM. */
  private void giveUp(ActorThread actor, Sample sample) {
    OutcomeCounts counts = counts();
    String results = actor.place() + " did not return from " + topFrames(actor.thread);
    counts.add(new SampleOutcome(sample.recorder.index, true, RaceVerdict.HANG, results, ""), 1);
    journal.note(counts);
    CurrentJvm.halt(1);
  }

  OutcomeCounts counts() {
    OutcomeCounts counts = new OutcomeCounts();
    recorders.forEach(recorder -> recorder.addTo(counts));
    return counts;
  }

  private static String topFrames(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .filter(frame -> !frame.getClassName().matches(HARNESS))
        .limit(FRAMES)
        .map(frame -> Literals.escape(frame.getClassName() + "." + frame.getMethodName()))
        .collect(Collectors.joining(" in "));
  }
}
