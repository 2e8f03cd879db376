package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.vocabulary.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A moment at which a call, or one part of a weakly consistent call, takes effect.
 *
 * @param call the index of the call in its scenario
 * @param keys those that this part deals with
 */
record LinearizationPoint(
    int call, List<@Nullable Object> keys, List<Row> before, List<Row> after) {
  int growth() {
    return after.size() - before.size();
  }
}
