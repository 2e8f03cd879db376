package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.SafeValues;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one run of a scenario ended.
 *
 * @param results what the calls gave, thread by thread
 * @param size the size once all threads were done
 * @param contents what iteration gave then; for a queue, what polling gave
 * @param lookups for a map or set, the answer for each key of the scenario
 */
public record Observation(
    List<@Nullable Object> results,
    Object size,
    List<@Nullable Object> contents,
    List<@Nullable Object> lookups) {
  /** The first exception of the reads after the race. */
  Optional<SafeValues.Thrown> thrownAfterwards() {
    return Stream.of(List.of(size), contents, lookups)
        .flatMap(List::stream)
        .filter(SafeValues.Thrown.class::isInstance)
        .map(SafeValues.Thrown.class::cast)
        .findFirst();
  }

  Observation withResults(List<@Nullable Object> others) {
    return new Observation(others, size, contents, lookups);
  }
}
