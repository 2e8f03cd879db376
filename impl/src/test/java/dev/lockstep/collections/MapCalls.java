package dev.lockstep.collections;

import java.util.AbstractMap.SimpleEntry;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Calls that can be made alike on one of our maps and on its counterpart. */
final class MapCalls {
  private MapCalls() {}

  private interface Body {
    Object call(Map<Object, Integer> map, Object key, Integer a, Integer b);
  }

  record Method(String name, Body body) {}

  record Call(Method method, Object key, Integer a, Integer b) {
    Object on(Map<Object, Integer> map) {
      return outcome(() -> method.body.call(map, key, a, b));
    }

    @Override
    public String toString() {
      return method.name + " with " + key + ", " + a + ", " + b;
    }
  }

  static final List<Method> ADDING =
      List.of(
          new Method("put", (m, k, a, b) -> m.put(k, a)),
          new Method("putIfAbsent", (m, k, a, b) -> m.putIfAbsent(k, a)),
          new Method("computeIfAbsent", (m, k, a, b) -> m.computeIfAbsent(k, key -> a)),
          new Method("compute", (m, k, a, b) -> m.compute(k, (key, old) -> mix(old, a))),
          new Method("merge", (m, k, a, b) -> m.merge(k, a, (x, y) -> mix(x - y, b))),
          new Method(
              "putAll",
              (m, k, a, b) -> {
                m.putAll(Collections.singletonMap(k, a));
                return null;
              }));

  static final List<Method> REMOVING =
      List.of(
          new Method("remove", (m, k, a, b) -> m.remove(k)),
          new Method("remove value", (m, k, a, b) -> m.remove(k, a)),
          new Method("keys.remove", (m, k, a, b) -> m.keySet().remove(k)),
          new Method("entries.remove", (m, k, a, b) -> m.entrySet().remove(entry(k, a))),
          new Method(
              "keys.removeIf", (m, k, a, b) -> m.keySet().removeIf(x -> Objects.equals(x, k))),
          new Method(
              "entries.removeIf", (m, k, a, b) -> m.entrySet().removeIf(entry(k, a)::equals)));

  static final List<Method> OTHER =
      List.of(
          new Method("get", (m, k, a, b) -> m.get(k)),
          new Method("getOrDefault", (m, k, a, b) -> m.getOrDefault(k, a)),
          new Method("containsKey", (m, k, a, b) -> m.containsKey(k)),
          new Method("containsValue", (m, k, a, b) -> m.containsValue(a)),
          new Method("keys.contains", (m, k, a, b) -> m.keySet().contains(k)),
          new Method("entries.contains", (m, k, a, b) -> m.entrySet().contains(entry(k, a))),
          new Method("replace", (m, k, a, b) -> m.replace(k, a)),
          new Method("replace value", (m, k, a, b) -> m.replace(k, a, b)),
          new Method(
              "computeIfPresent", (m, k, a, b) -> m.computeIfPresent(k, (x, old) -> mix(old, a))));

  static Arbitrary<Call> of(List<Method> methods, int keysPerFamily) {
    Arbitrary<Integer> values = Arbitraries.of(0, 1, 2).injectNull(0.15);
    return Combinators.combine(
            Arbitraries.of(methods), TestKeys.mixed(keysPerFamily), values, values)
        .as(Call::new);
  }

  /** The result, or else the class of the exception. */
  static Object outcome(Supplier<?> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  private static Integer mix(Integer old, Integer given) {
    return old == null || given == null ? given : Integer.valueOf(Math.floorMod(old + given, 3));
  }

  private static Map.Entry<Object, Integer> entry(Object key, Integer value) {
    return new SimpleEntry<>(key, value);
  }
}
