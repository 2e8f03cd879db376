package dev.lockstep.internal.stress.explore;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.stress.judge.Observation;
import dev.lockstep.internal.stress.judge.SequentialParts;
import dev.lockstep.internal.stress.scenario.RaceCall;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.lincheck.util.AnalysisSectionsKt;
import org.jspecify.annotations.Nullable;

/**
 * The test class that Lincheck drives. It has no fields and is not instrumented, so that Lincheck
 * follows the subject's code and none of Lockstep's.
 */
public final class RaceActors {
  /** Lincheck makes the instances itself, and gives them nothing. */
  private static @Nullable Turn current;

  /** One run of a scenario. Lincheck lets one thread at a time work on it. */
  static final class Turn {
    final SequentialParts parts;
    final RaceCall[] calls;
    final @Nullable Object[] results;
    final boolean watchesReads;
    @Nullable Object instance;
    @Nullable Observation seen;

    /** Lincheck need not watch the reads after the race, and they are quicker if it does not. */
    Turn(SequentialParts parts, RaceCall[] calls, boolean watchesReads) {
      this.parts = parts;
      this.calls = calls;
      this.results = new Object[calls.length];
      this.watchesReads = watchesReads;
    }
  }

  static void prepare(Turn turn) {
    current = turn;
  }

  static Actor actor(String method, int argument) {
    try {
      return new Actor(RaceActors.class.getMethod(method, int.class), List.of(argument));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  public void idle(int unused) {}

  public void setUp(int unused) {
    Turn turn = requireNonNull(current);
    turn.instance = turn.parts.setUp();
  }

  public void call(int index) {
    Turn turn = requireNonNull(current);
    turn.results[index] = turn.calls[index].make(requireNonNull(turn.instance));
  }

  public void readAfterwards(int unused) {
    Turn turn = requireNonNull(current);
    if (!turn.watchesReads) {
      AnalysisSectionsKt.enterIgnoredSection();
    }
    try {
      turn.seen = turn.parts.read(requireNonNull(turn.instance), turn.results);
    } finally {
      if (!turn.watchesReads) {
        AnalysisSectionsKt.leaveIgnoredSection();
      }
    }
  }
}
