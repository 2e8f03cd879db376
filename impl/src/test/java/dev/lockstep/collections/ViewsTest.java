package dev.lockstep.collections;

import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.ORDERED;
import static java.util.Spliterator.SIZED;
import static java.util.Spliterator.SUBSIZED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Traversal, callbacks and copies, which all the unsynchronized maps share. */
class ViewsTest {
  static Stream<Map<String, Integer>> maps() {
    var source = new TreeMap<>(Map.of("a", 1, "b", 2));
    return Stream.of(
        new ChainedHashMap<>(source), new OrderedHashMap<>(source), new IndexedHashMap<>(source));
  }

  static Stream<Collection<?>> views() {
    return Stream.of(maps().map(Map::keySet), maps().map(Map::values), maps().map(Map::entrySet))
        .flatMap(views -> views);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void everyTraversalAgrees(Map<String, Integer> map) {
    List<Object> seen = new ArrayList<>();
    map.forEach((key, value) -> seen.add(key + value));
    map.keySet().forEach(seen::add);
    map.values().forEach(seen::add);
    map.entrySet().forEach(seen::add);
    map.values().iterator().forEachRemaining(seen::add);
    assertThat(seen).hasToString("[a1, b2, a, b, 1, 2, a=1, b=2, 1, 2]");
    map.replaceAll((key, value) -> key.length() + 10 * value);
    assertThat(map).hasToString("{a=11, b=21}");
  }

  @ParameterizedTest
  @MethodSource("maps")
  void viewsAreMadeOnceAndACloneHasItsOwn(Map<String, Integer> map) throws Exception {
    assertThat(map.keySet()).isSameAs(map.keySet());
    assertThat(map.values()).isSameAs(map.values());
    assertThat(map.entrySet()).isSameAs(map.entrySet());
    Map<String, Integer> clone = Casts.unchecked(map.getClass().getMethod("clone").invoke(map));
    map.clear();
    clone.put("c", 3);
    assertThat(List.of(map, clone.keySet(), clone.values(), clone.entrySet()))
        .hasToString("[{}, [a, b, c], [1, 2, 3], [a=1, b=2, c=3]]");
  }

  @ParameterizedTest
  @MethodSource("maps")
  void spliteratorsBindLateAndSayWhatTheyAre(Map<String, Integer> map) {
    int traits = SIZED | (map instanceof OrderedMap ? SUBSIZED | ORDERED : 0);
    Spliterator<Integer> values = map.values().spliterator();
    map.put("c", 3);
    assertThat(values.estimateSize()).isEqualTo(3);
    assertThat(values.characteristics()).isEqualTo(traits);
    assertThat(map.keySet().spliterator().characteristics()).isEqualTo(traits | DISTINCT);
  }

  @ParameterizedTest
  @MethodSource("views")
  void anIteratorRemovesOncePerElementAndEnds(Collection<?> view) {
    Iterator<?> iterator = view.iterator();
    for (int left = 1; left >= 0; left--) {
      assertThatIllegalStateException().isThrownBy(iterator::remove);
      iterator.next();
      iterator.remove();
      assertThat(view.size()).isEqualTo(left);
    }
    assertThatThrownBy(iterator::next).isInstanceOf(NoSuchElementException.class);
    assertThatNullPointerException().isThrownBy(() -> view.forEach(null));
  }

  @ParameterizedTest
  @MethodSource("views")
  void anIteratorFailsFast(Collection<?> view) {
    Iterator<?> iterator = view.iterator();
    iterator.next();
    view.clear();
    assertThat(view.size()).isZero();
    assertThatThrownBy(iterator::next).isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(iterator::remove).isInstanceOf(ConcurrentModificationException.class);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aCallbackThatChangesTheMapIsDetected(Map<String, Integer> map) {
    List<Runnable> calls =
        List.of(
            () -> map.computeIfAbsent("c", key -> map.remove("b")),
            () -> map.computeIfPresent("b", (key, old) -> map.remove("b")),
            () -> map.compute("c", (key, old) -> map.remove("b")),
            () -> map.merge("b", 1, (old, given) -> map.remove("b")),
            () -> map.replaceAll((key, old) -> key.equals("b") ? map.remove("b") : old),
            () -> map.forEach((key, value) -> map.remove("b")),
            () -> map.keySet().forEach(key -> map.remove("b")),
            () -> map.values().forEach(value -> map.remove("b")));
    for (Runnable call : calls) {
      map.put("b", 2);
      assertThatThrownBy(call::run).isInstanceOf(ConcurrentModificationException.class);
      assertThat(map).hasToString("{a=1}");
      Invariants.check(((TableMap<?, ?>) map).table);
    }
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aNullFunctionIsRefusedEvenIfItWouldNotRun(Map<String, Integer> map) {
    assertThatNullPointerException().isThrownBy(() -> map.computeIfAbsent("a", null));
    map.clear();
    assertThatNullPointerException().isThrownBy(() -> map.computeIfPresent("a", null));
    assertThatNullPointerException().isThrownBy(() -> map.merge("a", 1, null));
    assertThatNullPointerException().isThrownBy(() -> map.forEach(null));
    assertThatNullPointerException().isThrownBy(() -> map.replaceAll(null));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void anEntryFollowsItsKeyUntilItIsRemovedAndThenTouchesNoOther(Map<String, Integer> map) {
    for (String key : new String[] {"a", null}) {
      map.clear();
      map.put(key, 1);
      Map.Entry<String, Integer> entry = map.entrySet().iterator().next();
      map.put(key, 2);
      assertThat(entry.setValue(3)).isEqualTo(2);
      assertThat(map.put(key, 4)).isEqualTo(3);
      assertThat(entry.getValue()).isEqualTo(4);

      map.remove(key);
      assertThat(entry.setValue(5)).isEqualTo(4);
      Invariants.check(((TableMap<?, ?>) map).table);
      map.put("heir", 0);
      assertThat(entry.setValue(6)).isEqualTo(5);
      assertThat(entry).hasToString(key + "=6");
      assertThat(map).hasToString("{heir=0}");
    }
  }

  @ParameterizedTest
  @MethodSource("maps")
  void anEntryEqualsAnyEntryOfItsKeyAndValue(Map<String, Integer> map) {
    Map.Entry<String, Integer> entry = map.entrySet().iterator().next();
    assertThat(entry).isEqualTo(Map.entry("a", 1)).hasSameHashCodeAs(Map.entry("a", 1));
    assertThat(entry).isNotEqualTo(Map.entry("a", 2)).isNotEqualTo(Map.entry("b", 1));
    assertThat((Object) entry).isNotEqualTo("a=1");
    assertThat(map.entrySet().contains((Object) "a")).isFalse();
  }
}
