package dev.lockstep.collections;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the classes whose instances can be sorted, which are those that declare themselves
 * Comparable to themselves. With any other, {@code compareTo} might throw or contradict equality.
 */
final class KeyKinds {
  static final int UNSORTABLE = 0;

  private static final AtomicInteger LAST_KIND = new AtomicInteger(UNSORTABLE);

  private static final ClassValue<Integer> KINDS =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          return newKind(type);
        }
      };

  private KeyKinds() {}

  static int of(@Nullable Object key) {
    return key == null ? UNSORTABLE : KINDS.get(key.getClass());
  }

  static int newKind(Class<?> type) {
    for (Type declared : type.getGenericInterfaces()) {
      if (declared instanceof ParameterizedType generic
          && generic.getRawType() == Comparable.class
          && generic.getActualTypeArguments()[0] == type) {
        return LAST_KIND.incrementAndGet();
      }
    }
    return UNSORTABLE;
  }
}
