package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.AbstractTester;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import junit.framework.TestCase;

/**
 * The fields in which a tester keeps its subject after a run. A suite holds thousands of testers,
 * so instances of a megabyte each would fill the heap.
 */
final class TesterFields {
  private static final ClassValue<List<Field>> MUTABLE =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> tester) {
          return Stream.<Class<?>>iterate(
                  tester, type -> type != AbstractTester.class, Class::getSuperclass)
              .flatMap(type -> Stream.of(type.getDeclaredFields()))
              .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
              .filter(field -> !field.getType().isPrimitive() && field.trySetAccessible())
              .toList();
        }
      };

  private TesterFields() {}

  /** Empties the fields that the tester's set-up fills, and will fill again. */
  static void clear(TestCase tester) {
    try {
      for (Field field : MUTABLE.get(tester.getClass())) {
        field.set(tester, null);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("A field that was made accessible is not.", e);
    }
  }
}
