package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Subject;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds how a subject's iterators meet changes, and what they reuse. */
final class IteratorProbe {
  private final ProbeInstances instances;
  private final int size;

  IteratorProbe(ProbeInstances instances, int sizeLimit) {
    this.instances = instances;
    // Leaves room for one more.
    this.size = Math.min(5, Math.min(sizeLimit, instances.keys.distinct()) - 1);
  }

  boolean isMissing() {
    return instances.family.hasHead()
        && ProbeInstances.fails(
            UnsupportedOperationException.class, () -> ProbeInstances.keysIn(instances.ofSize(1)));
  }

  boolean failsFast() {
    return tripsOn(instance -> instances.insertNth(instance, size))
        && tripsOn(instance -> Subject.keysOf(instance).remove(instances.keys.nth(0)));
  }

  private boolean tripsOn(Consumer<Object> change) {
    Object instance = instances.ofSize(size);
    Iterator<?> iterator = Subject.keysOf(instance).iterator();
    change.accept(instance);
    return ProbeInstances.fails(ConcurrentModificationException.class, iterator::next);
  }

  boolean isSnapshot() {
    Object instance = instances.ofSize(size);
    List<@Nullable Object> before = ProbeInstances.keysIn(instance);
    Iterator<?> iterator = Subject.keysOf(instance).iterator();
    instances.insertNth(instance, size);
    before.forEach(Subject.keysOf(instance)::remove);
    return size > 2 && ProbeInstances.rest(iterator).equals(before);
  }

  boolean reportsConcurrent() {
    return Subject.keysOf(instances.ofSize(1))
        .spliterator()
        .hasCharacteristics(Spliterator.CONCURRENT);
  }

  boolean bindsLate() {
    return IntStream.range(0, instances.family.hasValues() ? 3 : 1)
        .allMatch(
            view -> {
              Object instance = instances.ofSize(size);
              Spliterator<?> spliterator = views(instance).get(view).spliterator();
              instances.insertNth(instance, size);
              return ProbeInstances.rest(Spliterators.iterator(spliterator)).size() == size + 1;
            });
  }

  boolean reusesIterators() {
    return views(instances.ofSize(Math.max(size, 1))).stream()
        .anyMatch(view -> same(view.iterator(), view.iterator()));
  }

  boolean reusesEntries() {
    return instances.family.hasValues() && (reusesEntries(2) || reusesEntries(size));
  }

  private boolean reusesEntries(int count) {
    Iterator<? extends Map.Entry<?, ?>> entries =
        Unchecked.map(instances.ofSize(count)).entrySet().iterator();
    Map.Entry<?, ?> first = entries.next();
    Object key = first.getKey();
    return same(first, entries.next()) || !Objects.equals(key, first.getKey());
  }

  private static boolean same(Object one, Object other) {
    return one == other;
  }

  private static List<Collection<?>> views(Object instance) {
    return instance instanceof Map<?, ?> map
        ? List.of(map.keySet(), map.values(), map.entrySet())
        : List.of((Collection<?>) instance);
  }
}
