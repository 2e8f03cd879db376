package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.SafeValues;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text by which a reproducer knows an outcome. It makes the same from its own results. */
public final class OutcomeSignature {
  private OutcomeSignature() {}

  /** An exception that is never right is enough by itself, whatever else came with it. */
  public static String of(Observation seen, RaceVerdict verdict) {
    if (verdict.damage() == Damage.EXCEPTION || verdict.damage() == Damage.FAIL_FAST) {
      Object own =
          verdict.call() == RaceVerdict.NO_CALL ? null : seen.results().get(verdict.call());
      return String.valueOf(
          own instanceof SafeValues.Thrown ? own : seen.thrownAfterwards().orElse(null));
    }
    List<@Nullable Object> all = new ArrayList<>(seen.results());
    all.addAll(List.of(seen.size(), seen.contents()));
    if (!seen.lookups().isEmpty()) {
      all.add(seen.lookups());
    }
    return all.toString().replaceAll("@[0-9a-f]+", "");
  }
}
