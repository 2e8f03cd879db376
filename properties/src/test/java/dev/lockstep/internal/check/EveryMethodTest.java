package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A check calls each method of each interface that the subject implements. */
class EveryMethodTest {
  static List<Supplier<Object>> subjects() {
    return List.of(
        ConcurrentSkipListMap::new,
        TreeSet::new,
        ArrayList::new,
        () -> new LinkedBlockingDeque<>(20),
        LinkedTransferQueue::new);
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void eachMethodIsCalled(Supplier<Object> sound) {
    Class<?>[] interfaces =
        com.google.common.reflect.TypeToken.of(sound.get().getClass())
            .getTypes()
            .interfaces()
            .rawTypes()
            .stream()
            .filter(
                type -> Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))
            .toArray(Class<?>[]::new);
    Set<String> called = ConcurrentHashMap.newKeySet();

    Checks.result(() -> recording(sound.get(), interfaces, called), Checks.settings(1, 30_000, 2));

    assertThat(
            Stream.of(interfaces)
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .map(EveryMethodTest::signature)
                .distinct())
        .hasSizeGreaterThan(30)
        .isSubsetOf(called);
  }

  private static Object recording(Object sound, Class<?>[] interfaces, Set<String> called) {
    return Proxy.newProxyInstance(
        EveryMethodTest.class.getClassLoader(),
        interfaces,
        (proxy, method, arguments) -> {
          called.add(signature(method));
          try {
            return method.invoke(
                sound,
                arguments == null
                    ? null
                    : Stream.of(arguments).map(each -> each == proxy ? sound : each).toArray());
          } catch (java.lang.reflect.InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  private static String signature(Method method) {
    return method.getName() + Arrays.toString(method.getParameterTypes());
  }
}
