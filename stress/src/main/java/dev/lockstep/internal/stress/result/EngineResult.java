package dev.lockstep.internal.stress.result;

import dev.lockstep.internal.stress.judge.RaceLaw;
import java.io.Serializable;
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
    List<RaceResult> races,
    Set<RaceLaw> laws,
    List<String> remarks,
    List<String> doubts)
    implements Serializable {
  /** The result of an engine that could not run. */
  public static EngineResult none(String doubt) {
    return new EngineResult(0, List.of(), List.of(), Set.of(), List.of(), List.of(doubt));
  }
}
