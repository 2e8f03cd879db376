package dev.lockstep.internal.sorted;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** What the operations of sorted maps and sorted sets have in common. */
public final class Ranges {
  private Ranges() {}

  /** Whether the key lies outside the range that the handle, or a view that it came from, shows. */
  public static boolean excludes(Handle handle, @Nullable Object key) {
    return excludes(handle, key, true);
  }

  /** An exclusive bound may lie on an edge that an inclusive one may not. */
  private static boolean excludes(Handle handle, @Nullable Object key, boolean inclusive) {
    try {
      if (handle.reference() instanceof NavigableMap) {
        var unused =
            Unchecked.<NavigableMap<Object, ?>>cast(handle.reference())
                .subMap(key, inclusive, key, inclusive);
        return false;
      } else if (handle.reference() instanceof NavigableSet) {
        var unused =
            Unchecked.<NavigableSet<Object>>cast(handle.reference())
                .subSet(key, inclusive, key, inclusive);
        return false;
      }
    } catch (IllegalArgumentException outside) {
      return true;
    }
    Handle parent = handle.parent();
    return parent != null && excludes(parent, key, inclusive);
  }

  public static Operation.Derivation as(Class<?> type) {
    return made -> made.as(type).narrowed();
  }

  /** Many libraries cut a nested range to fit, and they differ on bounds at the very edge. */
  public static @Nullable Object range(Call call) {
    Handle handle = call.handle();
    List<Row> bounds = call.rows();
    if (!handle.isNarrowed() || bounds.stream().noneMatch(row -> excludes(handle, row.key()))) {
      return call.invokeReference();
    }
    Expected refusal = Expected.thrown(IllegalArgumentException.class);
    if (bounds.stream().anyMatch(row -> excludes(handle, row.key(), false))) {
      return Prediction.of(refusal).nearMiss(Expected.RETURNS::permits, Law.NESTED_RANGE);
    }
    try {
      return Prediction.of(call.invokeReference()).or(refusal::permits);
    } catch (IllegalArgumentException stricter) {
      return Prediction.of(Expected.RETURNS).or(refusal::permits);
    }
  }

  /** How the comparator of a view ranks two keys; null stands for the natural order. */
  public static int rank(@Nullable Comparator<? super Object> comparator, Arguments keys) {
    Comparator<? super Object> order = comparator == null ? Unchecked.naturalOrder() : comparator;
    return Integer.signum(order.compare(keys.object(0), keys.object(1)));
  }
}
