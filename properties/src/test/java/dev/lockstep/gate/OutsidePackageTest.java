package dev.lockstep.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.SerializableTester;
import dev.lockstep.collections.ChainedHashMap;
import dev.lockstep.collections.ChainedHashSet;
import dev.lockstep.collections.IndexedHashMap;
import dev.lockstep.collections.OrderedHashMap;
import dev.lockstep.collections.OrderedHashSet;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The superclasses of our collections are package-private, which a user must never notice. */
class OutsidePackageTest {
  static final class Counts extends ChainedHashMap<String, Integer> {}

  static final class Names extends OrderedHashSet<String> {}

  @Test
  void aCacheStillEvictsAfterSerializationAndCloning() {
    var cache = new Cache<String, Integer>(2, true);
    cache.put("a", 1);
    cache.put("b", 2);
    for (Map<String, Integer> copy :
        List.of(SerializableTester.reserialize(cache), cache.clone())) {
      copy.put("c", copy.get("a"));
      assertThat(copy).hasToString("{a=1, c=1}");
    }
  }

  @Test
  void otherSubclassesSerialize() {
    SerializableTester.reserializeAndAssert(new Counts());
    SerializableTester.reserializeAndAssert(new Names());
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ChainedHashMap.class,
        OrderedHashMap.class,
        IndexedHashMap.class,
        ChainedHashSet.class,
        OrderedHashSet.class
      })
  void everyPublicMethodCanBeCalledByReflection(Class<?> type) {
    assertThat(type.getMethods())
        .filteredOn(method -> !method.isBridge())
        .extracting(Method::getDeclaringClass)
        .allMatch(owner -> Modifier.isPublic(owner.getModifiers()));
  }
}
