package dev.lockstep.internal.stress.judge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one run of a scenario ended.
 *
 * @param results what the calls gave, the first thread's before the second's
 * @param size the size once both threads were done
 * @param contents what iteration gave then; for a queue, what polling gave
 * @param lookups for a map or set, the answer for each key of the scenario
 */
public record Observation(
    List<@Nullable Object> results,
    Object size,
    List<@Nullable Object> contents,
    List<@Nullable Object> lookups) {}
