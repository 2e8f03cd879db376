package dev.lockstep.internal.guide;

import dev.lockstep.internal.operation.Step;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one program showed of the subject's code, beyond what was known when it started.
 *
 * @param steps the program; empty if it has no new feature
 * @param features each new feature, with the index of the step that first had it
 * @param probes the probes that had not fired before
 * @param hits how often probes fired in all
 * @param constants the numbers and strings that the subject compared with a key or a value
 * @param sizes the numbers that it compared with the size or an index
 * @param repeatable whether a second run took the same branches; null if there was none
 */
public record Feedback(
    List<Step> steps,
    Map<Integer, Integer> features,
    BitSet probes,
    long hits,
    Set<Object> constants,
    Set<Integer> sizes,
    @Nullable Boolean repeatable) {
  public static final Feedback NONE =
      new Feedback(List.of(), Map.of(), new BitSet(), 0, Set.of(), Set.of(), null);
}
