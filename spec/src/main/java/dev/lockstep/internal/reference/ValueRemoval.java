package dev.lockstep.internal.reference;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Removes a mapping from the reference through a view that shows only values. */
public final class ValueRemoval {
  private ValueRemoval() {}

  /** The keys that have this value. Removing the value may take any one of them. */
  public static List<@Nullable Object> keysWith(Handle values, @Nullable Object value) {
    List<@Nullable Object> keys = new ArrayList<>();
    owner(values)
        .forEach(
            (key, held) -> {
              if (Objects.equals(value, held)) {
                keys.add(key);
              }
            });
    return keys;
  }

  public static void removeKey(Handle values, @Nullable Object key) {
    owner(values).remove(key);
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
}
