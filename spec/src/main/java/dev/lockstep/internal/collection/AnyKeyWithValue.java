package dev.lockstep.internal.collection;

import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.ValueRemoval;
import dev.lockstep.internal.subject.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removing a value may take any key that has it, so the subject is asked which one went. */
public final class AnyKeyWithValue {
  private AnyKeyWithValue() {}

  public static Terms terms(Handle values, @Nullable Object value) {
    List<@Nullable Object> keys = ValueRemoval.keysWith(values, value);
    return keys.size() < 2
        ? Terms.USUAL
        : Terms.asking((receiver, whole, result) -> indexOfMissing(keys, whole));
  }

  /** Says whether any key has the value, and then removes the one that the subject removed. */
  public static Prediction removal(Handle values, @Nullable Object value) {
    List<@Nullable Object> keys = ValueRemoval.keysWith(values, value);
    if (keys.isEmpty()) {
      return Prediction.of(false);
    }
    return Prediction.of(true)
        .then(
            outcome -> {
              int gone =
                  outcome instanceof Outcome.Returned returned
                          && returned.answer() instanceof Integer index
                      ? index
                      : 0;
              ValueRemoval.removeKey(values, keys.get(gone));
            });
  }

  /** If none seems to be missing it gives the first, and a later step shows the fault. */
  private static int indexOfMissing(List<@Nullable Object> keys, Object map) {
    int index = keys.size() - 1;
    while (index > 0 && stillHolds(map, keys.get(index))) {
      index--;
    }
    return index;
  }

  private static boolean stillHolds(Object map, @Nullable Object key) {
    try {
      return Subject.holds(map, key);
    } catch (RuntimeException faultForAnotherStep) {
      return true;
    }
  }
}
