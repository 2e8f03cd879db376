package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.stress.explore.ScenarioRunner.Ending;
import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.trace.TracePoint;
import org.jspecify.annotations.Nullable;

/** Searches the interleavings of one scenario at a time for one that breaks a law. */
final class ModelChecker {
  private static final int LOOP_BOUND = 1_500;

  /** A loop must go past this bound as well before it counts as a hang. */
  private static final int PATIENT_LOOP_BOUND = 20_000;

  /** What it costs to screen a scenario and to start its threads, in steps of the subject. */
  private static final int WORK_OF_A_SCENARIO = 3_000;

  /**
   * How much work a scenario may take.
   *
   * @param shallow for the interleavings with up to one interruption
   * @param deep for those with more, once all those are run
   */
  record Allowance(long shallow, long deep) {
    /** Enough to reach the same interleavings when each takes more work. */
    Allowance ample() {
      return new Allowance(5 * shallow, 5 * deep);
    }
  }

  /** Both are null if no interleaving broke a law. */
  record Finish(@Nullable RaceSighting sighting, @Nullable RaceObstacle obstacle) {
    static final Finish CLEAN = new Finish(null, null);

    static Finish of(RaceObstacle obstacle) {
      return new Finish(null, obstacle);
    }
  }

  private final LincheckAgent agent;
  private final ForeignThreads foreignThreads;
  private boolean watchesAll;
  private boolean readsClock;
  private boolean startsThreads;
  private int loopBound = LOOP_BOUND;
  private long work;
  private long interleavings;

  ModelChecker(LincheckAgent agent, ForeignThreads foreignThreads) {
    this.agent = agent;
    this.foreignThreads = foreignThreads;
  }

  /**
   * Learns from a first scenario how the subject must be run. Gives false if Lincheck sees nothing
   * of those calls, so that any scenario would pass.
   */
  boolean seesInside(ScenarioVerifier verifier) {
    try (ScenarioRunner runner = new ScenarioRunner(agent, verifier, true, PATIENT_LOOP_BOUND)) {
      List<TracePoint> prefix = runner.traceOfPrefix();
      startsThreads = RaceTrace.startsThread(prefix);
      watchesAll = !startsThreads && RaceTrace.takesChances(prefix);
      readsClock = RaceTrace.readsClock(prefix);
    }
    try (ScenarioRunner runner =
        new ScenarioRunner(agent, verifier, watchesAll, PATIENT_LOOP_BOUND)) {
      if (!runner.advance() || runner.run().compareTo(Ending.TIMEOUT) >= 0) {
        return false;
      }
      List<TracePoint> race = runner.trace();
      readsClock |= RaceTrace.readsClock(race);
      RaceTrace trace = new RaceTrace(race, verifier.scenario());
      return IntStream.range(0, verifier.scenario().calls().size()).anyMatch(trace::showsAccessBy);
    }
  }

  /**
   * Whether a thread of the subject's own may act by the real clock on what was done by the frozen
   * one.
   */
  boolean hasTwoClocks() {
    return readsClock && (startsThreads || foreignThreads.count() > 0);
  }

  /**
   * The goal is told of each interleaving that completes, and says whether the search ends there.
   */
  Finish explore(
      ScenarioVerifier verifier, Allowance allowance, BiPredicate<RaceVerdict, Observation> goal) {
    Finish finish = explore(verifier, allowance, goal, watchesAll, loopBound);
    if (readsClock && !watchesAll && !finish.equals(Finish.CLEAN)) {
      // Only what Lincheck watches sees its frozen clock, and entries may expire between the two.
      finish = explore(verifier, allowance.ample(), goal, true, loopBound);
      watchesAll = finish.equals(Finish.CLEAN);
    }
    return finish;
  }

  private Finish explore(
      ScenarioVerifier verifier,
      Allowance allowance,
      BiPredicate<RaceVerdict, Observation> goal,
      boolean watching,
      int bound) {
    Map<Observation, RaceVerdict> verdicts = new HashMap<>();
    Ending ending = Ending.COMPLETED;
    ScenarioRunner runner = new ScenarioRunner(agent, verifier, watching, bound);

    try (runner) {
      long limit = allowance.shallow();
      boolean deep = false;
      while (ending == Ending.COMPLETED && runner.advance()) {
        if (!deep && runner.interruptions() > 1) {
          deep = true;
          limit = runner.work() + allowance.deep();
        }
        if (runner.work() >= limit) {
          return Finish.CLEAN;
        }
        ending = runner.run();
        interleavings++;
        Observation seen = runner.seen();
        if (seen != null && goal.test(verdicts.computeIfAbsent(seen, verifier::verdict), seen)) {
          return ofWrongOutcome(runner, verifier, seen);
        } else if (ending == Ending.DEADLOCK
            || (ending == Ending.LIVELOCK && bound == PATIENT_LOOP_BOUND)) {
          return ofHang(runner, verifier, ending);
        }
      }
    } catch (IllegalStateException | ClassCastException insideLincheck) {
      return Finish.of(RaceObstacle.BROKEN);
    } finally {
      work += agent.slowdown() * (WORK_OF_A_SCENARIO + runner.work());
    }
    if (ending == Ending.LIVELOCK) {
      Finish patient = explore(verifier, allowance.ample(), goal, watching, PATIENT_LOOP_BOUND);
      loopBound = patient.equals(Finish.CLEAN) ? PATIENT_LOOP_BOUND : loopBound;
      return patient;
    } else if (ending == Ending.TIMEOUT && !watching) {
      // The reads afterwards may hang on a lock or a cycle that the race has left.
      Finish watched = explore(verifier, allowance.ample(), goal, true, bound);
      watchesAll = watched.sighting() != null;
      return watched;
    }
    return ending == Ending.COMPLETED ? Finish.CLEAN : Finish.of(RaceObstacle.BROKEN);
  }

  private Finish ofWrongOutcome(
      ScenarioRunner runner, ScenarioVerifier verifier, Observation seen) {
    List<TracePoint> points = runner.trace();
    RaceTrace trace = new RaceTrace(points, verifier.scenario());
    if (trace.interrupted() == RaceVerdict.NO_CALL) {
      return Finish.of(points.isEmpty() ? RaceObstacle.NOT_REPEATED : RaceObstacle.NO_OVERLAP);
    }
    return new Finish(new RaceSighting(verifier, verifier.verdict(seen), seen, trace), null);
  }

  /** A hang must come again in the same interleaving, and must have no other explanation. */
  private Finish ofHang(ScenarioRunner runner, ScenarioVerifier verifier, Ending ending) {
    boolean mayBeLongLoop =
        ending == Ending.LIVELOCK && runner.interruptions() == 0 && !verifier.scenario().waits();
    List<TracePoint> points = runner.trace();
    List<TracePoint> loop = points.subList(points.size() / 2, points.size());
    boolean mayWaitForTime =
        ending == Ending.LIVELOCK && !verifier.scenario().waits() && RaceTrace.readsClock(loop);
    if (points.isEmpty() || mayBeLongLoop || mayWaitForTime || foreignThreads.count() > 0) {
      return Finish.of(RaceObstacle.UNCONFIRMED_HANG);
    }
    RaceTrace trace = new RaceTrace(points, verifier.scenario());
    return new Finish(new RaceSighting(verifier, RaceVerdict.HANG, null, trace), null);
  }

  /** The steps that Lincheck has watched, and a fixed amount for what it has not. */
  long work() {
    return work;
  }

  long interleavings() {
    return interleavings;
  }
}
