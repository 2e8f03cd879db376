package dev.lockstep.internal.sorted;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Arguments;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation;
import java.util.Comparator;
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

  static Operation.Derivation as(Class<?> type) {
    return (call, reference) ->
        new Handle(call, reference, type, call.handle().projection()).narrowed();
  }

  /** Many libraries cut a nested range to fit, and they differ on bounds at the very edge. */
  static @Nullable Object range(Call call) {
    if (call.handle().isNarrowed()
        && (call.thrown() == null || call.thrown() instanceof IllegalArgumentException)) {
      boolean outside =
          call.step().items().stream().anyMatch(item -> excludes(call.handle(), item.key()));
      if (outside && call.thrown() != null) {
        call.governBy(Law.NESTED_RANGE);
        return Expected.thrown(IllegalArgumentException.class);
      } else if (outside
          && call.step().items().stream()
              .noneMatch(item -> excludes(call.handle(), item.key(), false))) {
        return atEdge(call);
      } else if (outside) {
        call.governBy(Law.NESTED_RANGE);
      }
    }
    return call.invokeReference();
  }

  private static @Nullable Object atEdge(Call call) {
    try {
      return call.invokeReference();
    } catch (IllegalArgumentException stricter) {
      return Expected.RETURNS;
    }
  }

  /** How the comparator of a view ranks two keys; null stands for the natural order. */
  static int rank(@Nullable Comparator<? super Object> comparator, Arguments keys) {
    Comparator<? super Object> order = comparator == null ? Unchecked.naturalOrder() : comparator;
    return Integer.signum(order.compare(keys.object(0), keys.object(1)));
  }
}
