package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.SafeValues;
import java.util.ArrayList;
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

  /**
   * The text by which a reproducer knows this outcome, as it makes the same from its own results.
   * An exception that is never right is enough by itself, whatever else came with it.
   */
  public String signature(RaceVerdict verdict) {
    if (verdict.damage() == Damage.EXCEPTION || verdict.damage() == Damage.FAIL_FAST) {
      Object own = verdict.call() == RaceVerdict.NO_CALL ? null : results.get(verdict.call());
      return String.valueOf(
          own instanceof SafeValues.Thrown ? own : thrownAfterwards().orElse(null));
    }
    List<@Nullable Object> all = new ArrayList<>(results);
    all.addAll(lookups.isEmpty() ? List.of(size, contents) : List.of(size, contents, lookups));
    return all.toString().replaceAll("@[0-9a-f]+", "");
  }
}
