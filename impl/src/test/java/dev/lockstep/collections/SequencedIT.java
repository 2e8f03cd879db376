package dev.lockstep.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs against the jar on Java 21 and newer; by reflection, as tests are compiled for 17. */
class SequencedIT {
  @Test
  void orderedMapsAndTheirViewsAreSequenced() throws Exception {
    for (OrderedMap<String, Integer> map :
        List.<OrderedMap<String, Integer>>of(new OrderedHashMap<>(), new IndexedHashMap<>())) {
      call("SequencedMap", map, "putLast", "b", 2);
      call("SequencedMap", map, "putFirst", "a", 1);
      Object reversed = call("SequencedMap", map, "reversed");
      assertThat(call("SequencedMap", reversed, "firstEntry")).isEqualTo(Map.entry("b", 2));
      assertThat(call("SequencedMap", map, "sequencedKeySet")).isSameAs(map.keySet());
      assertThat(call("SequencedMap", map, "sequencedValues")).isSameAs(map.values());
      assertThat(call("SequencedMap", map, "sequencedEntrySet")).isSameAs(map.entrySet());
      assertThat(call("SequencedSet", map.keySet(), "reversed")).hasToString("[b, a]");
      assertThat(call("SequencedCollection", map.values(), "reversed")).hasToString("[2, 1]");
      assertThat(call("SequencedCollection", map.entrySet(), "removeLast")).hasToString("b=2");
    }
  }

  @Test
  void theOrderedSetIsSequenced() throws Exception {
    var set = new OrderedHashSet<>(List.of("b"));
    call("SequencedSet", set, "addFirst", "a");
    call("SequencedSet", call("SequencedCollection", set, "reversed"), "addFirst", "c");
    assertThat(call("SequencedSet", set, "reversed")).hasToString("[c, b, a]");
  }

  private static Object call(String type, Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.fill(parameters, Object.class);
    return Class.forName("java.util." + type).getMethod(name, parameters).invoke(target, arguments);
  }
}
