package dev.lockstep.internal.stress.explore;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.judge.SequentialParts;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Adapter;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.runner.CompletedInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.InvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.ManagedDeadlockInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.ManagedLivelockInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.RunnerTimeoutInvocationResult;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.kotlinx.lincheck.trace.Trace;
import org.jetbrains.kotlinx.lincheck.trace.TracePoint;
import org.jspecify.annotations.Nullable;

/**
 * Runs one scenario in one interleaving after another, those with fewer interruptions first.
 *
 * <p>The prefix is no part of Lincheck's scenario, because a loop there ends its search after one
 * interleaving. It runs unwatched or, if the subject reads a clock or draws random numbers, under a
 * strategy of its own, which makes those the same each time.
 */
final class ScenarioRunner implements AutoCloseable {
  /** What it costs to hand the turn round the threads, in steps of the subject. */
  private static final int WORK_OF_A_RUN = 130;

  private static final int WORK_OF_AN_UNWATCHED_CALL = 6;

  /** How one interleaving ended. */
  enum Ending {
    COMPLETED,
    /** Every thread that was not done waited. */
    DEADLOCK,
    /** A loop went past its bound. */
    LIVELOCK,
    /** A thread was stuck where Lincheck did not watch. */
    TIMEOUT,
    /** Lincheck itself failed. */
    BROKEN
  }

  private final LincheckAgent agent;
  private final SequentialParts parts;
  private final RaceCall[] calls;
  private final int unwatchedCalls;
  private final Strategy race;
  private final @Nullable Strategy setUp;
  private RaceActors.Turn turn;
  private @Nullable InvocationResult last;
  private long work;

  ScenarioRunner(
      LincheckAgent agent, ScenarioVerifier verifier, boolean watchesAll, int loopBound) {
    Scenario scenario = verifier.scenario();
    this.agent = agent;
    this.parts = verifier.parts();
    this.calls = scenario.calls().toArray(RaceCall[]::new);
    this.unwatchedCalls = watchesAll ? 0 : 2 * scenario.prefix().size();
    this.turn = new RaceActors.Turn(parts, calls, watchesAll);
    List<List<Actor>> threads =
        scenario.byThread(
            IntStream.range(0, calls.length).mapToObj(i -> RaceActors.actor("call", i)).toList());
    this.race =
        agent.strategy(
            new ExecutionScenario(
                List.of(), threads, List.of(RaceActors.actor("readAfterwards", 0)), null),
            null,
            loopBound);
    this.setUp = watchesAll ? setUpStrategy(loopBound) : null;
    Object sample = parts.setUp();
    agent.instrument(Adapter.unwrap(sample));
    OpenInstances.close(sample);
  }

  /** Lincheck does not bound the loops of a validation, so the prefix poses as one. */
  private Strategy setUpStrategy(int loopBound) {
    Actor actor = RaceActors.actor("setUp", 0);
    Strategy strategy =
        agent.strategy(
            new ExecutionScenario(
                List.of(), List.of(List.of(RaceActors.actor("idle", 0))), List.of(), actor),
            actor,
            loopBound);
    strategy.nextInvocation();
    return strategy;
  }

  /** Chooses the next interleaving; false if all have been run. */
  boolean advance() {
    return race.nextInvocation();
  }

  /** How often the chosen interleaving takes the turn from a thread that could go on. */
  int interruptions() {
    return LincheckAgent.interruptions(race);
  }

  Ending run() {
    if (!newTurn()) {
      return Ending.BROKEN;
    }
    InvocationResult result = race.runInvocation();
    last = result;
    work +=
        WORK_OF_A_RUN
            + LincheckAgent.events(race)
            + (long) WORK_OF_AN_UNWATCHED_CALL * unwatchedCalls;
    if (result instanceof CompletedInvocationResult) {
      return turn.seen == null ? Ending.BROKEN : Ending.COMPLETED;
    } else if (result instanceof ManagedDeadlockInvocationResult) {
      return Ending.DEADLOCK;
    } else if (result instanceof ManagedLivelockInvocationResult) {
      return Ending.LIVELOCK;
    }
    return result instanceof RunnerTimeoutInvocationResult ? Ending.TIMEOUT : Ending.BROKEN;
  }

  /** What the last run gave; null if it did not complete. */
  @Nullable Observation seen() {
    return turn.seen == null ? null : parts.settled(turn.seen);
  }

  /** Runs the last interleaving again, and gives all its steps. Empty if it ends otherwise. */
  List<TracePoint> trace() {
    Observation before = seen();
    List<TracePoint> steps = newTurn() ? traceOf(race, requireNonNull(last)) : List.of();
    work += 4L * steps.size();
    return Objects.equals(before, seen()) ? steps : List.of();
  }

  /** The steps by which the prefix is made, for a runner that watches all. Empty if that fails. */
  List<TracePoint> traceOfPrefix() {
    RaceActors.prepare(turn);
    InvocationResult result = requireNonNull(setUp).runInvocation();
    return result instanceof CompletedInvocationResult ? traceOf(setUp, result) : List.of();
  }

  private static List<TracePoint> traceOf(Strategy strategy, InvocationResult result) {
    try {
      Trace trace = strategy.tryCollectTrace(result).getFirst();
      return trace == null ? List.of() : trace.getTrace();
    } catch (IllegalStateException endedOtherwise) {
      return List.of();
    }
  }

  long work() {
    return work;
  }

  private boolean newTurn() {
    closeInstance();
    turn = new RaceActors.Turn(parts, calls, setUp != null);
    RaceActors.prepare(turn);
    if (setUp == null) {
      turn.instance = parts.setUp();
      return true;
    }
    boolean completed = setUp.runInvocation() instanceof CompletedInvocationResult;
    work += WORK_OF_A_RUN + LincheckAgent.events(setUp);
    return completed;
  }

  /** After a hang the instance may be locked, and closing it would hang this thread too. */
  private void closeInstance() {
    if (turn.instance != null && turn.seen != null) {
      OpenInstances.close(turn.instance);
    }
  }

  @Override
  public void close() {
    closeInstance();
    race.close();
    if (setUp != null) {
      setUp.close();
    }
  }
}
