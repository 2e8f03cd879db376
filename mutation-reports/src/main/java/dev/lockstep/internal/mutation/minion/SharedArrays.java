package dev.lockstep.internal.mutation.minion;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that two new instances have in common, such as a static empty table. What a mutant
 * writes there may show only in some rare call, and would be blamed on the mutants after it.
 */
final class SharedArrays {
  /** An empty collection has few parts, unless it refers to a whole framework. */
  private static final int MOST_PARTS = 200;

  private SharedArrays() {}

  /** A digest of each. Of an array of objects it tells only which cells are null. */
  static List<Integer> digests(Object one, Object other) {
    Set<Object> ofOther = Collections.newSetFromMap(new IdentityHashMap<>());
    ofOther.addAll(parts(other));
    return parts(one).stream()
        .filter(part -> part.getClass().isArray() && ofOther.contains(part))
        .map(SharedArrays::digest)
        .toList();
  }

  private static int digest(Object array) {
    return array instanceof Object[] cells
        ? Stream.of(cells).map(Objects::isNull).toList().hashCode()
        : Arrays.deepHashCode(new Object[] {array});
  }

  private static List<Object> parts(Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> parts = new ArrayList<>(List.of(root));
    for (int i = 0; i < Math.min(parts.size(), MOST_PARTS); i++) {
      for (Object part : referents(parts.get(i))) {
        if (part != null && seen.add(part)) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** The JDK's own fields cannot be read, and no mutant is in its code. */
  private static List<@Nullable Object> referents(Object part) {
    if (part instanceof Object[] cells) {
      return Arrays.asList(cells);
    }
    List<@Nullable Object> referents = new ArrayList<>();
    for (Class<?> type = part.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          referents.add(read(field, part));
        }
      }
    }
    return referents;
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A field that was made accessible is not.", e);
    }
  }
}
