package dev.lockstep.internal.model;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the reference in step when a value is removed that several keys may have. */
public final class ValueRemoval {
  private ValueRemoval() {}

  /** Any key with that value may go, so the subject is asked which one did. */
  public static boolean removeOne(Handle values, @Nullable Object value) {
    Map<@Nullable Object, @Nullable Object> map = owner(values);
    List<@Nullable Object> keys = new ArrayList<>();
    map.forEach(
        (key, held) -> {
          if (Objects.equals(value, held)) {
            keys.add(key);
          }
        });
    if (keys.isEmpty()) {
      return false;
    }
    int gone = keys.size() - 1;
    while (gone > 0 && stillHolds(values.store(), keys.get(gone))) {
      gone--;
    }
    map.remove(keys.get(gone));
    return true;
  }

  public static void removeAt(Handle values, int index) {
    Map<@Nullable Object, @Nullable Object> map = owner(values);
    map.remove(
        new ArrayList<>(map.keySet()).get(values.isBackwards() ? map.size() - 1 - index : index));
  }

  private static Map<@Nullable Object, @Nullable Object> owner(Handle view) {
    return view.has(Facet.MAP)
        ? Unchecked.map(view.reference())
        : owner(requireNonNull(view.parent()));
  }

  private static boolean stillHolds(Store store, @Nullable Object key) {
    try {
      return Subject.holds(store.whole().subject(), key);
    } catch (RuntimeException faultForAnotherStep) {
      return true;
    }
  }
}
