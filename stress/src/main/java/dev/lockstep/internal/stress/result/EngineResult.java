package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.stress.judge.RaceLaw;
import java.util.List;
import java.util.Set;

/**
 * What one engine has seen.
 *
 * @param runs how many samples it took, or how many interleavings it explored
 * @param laws those that some scenario was held to
 * @param doubts why it is no evidence for a pass, each with a remedy; empty if it is
 */
public record EngineResult(
    long runs,
    List<RaceFailure> failures,
    List<RaceEntry> races,
    Set<RaceLaw> laws,
    List<String> remarks,
    List<String> doubts) {
  /** A result that has nothing but these failures. */
  public static EngineResult of(List<RaceFailure> failures) {
    return new EngineResult(0, failures, List.of(), Set.of(), List.of(), List.of());
  }

  /** The result of an engine that could not run. */
  public static EngineResult none(String doubt) {
    return new EngineResult(0, List.of(), List.of(), Set.of(), List.of(), List.of(doubt));
  }
}
