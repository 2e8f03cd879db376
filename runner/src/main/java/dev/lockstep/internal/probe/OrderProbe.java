package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the order in which a subject iterates, or a queue gives up its elements. */
final class OrderProbe {
  private static final int TRIALS = 6;

  private final ProbeInstances instances;
  private final int size;

  OrderProbe(ProbeInstances instances, int sizeLimit) {
    this.instances = instances;
    this.size = Math.min(40, Math.min(sizeLimit, instances.keys.distinct()));
  }

  /** How the subject says that it ranks keys: by its comparator() if it has one. */
  Comparator<@Nullable Object> statedOrder() {
    return instances.ask(
        () -> {
          Object instance = instances.subject.create();
          if (instance instanceof SortedMap<?, ?> map) {
            return orNatural(map.comparator());
          } else if (instance instanceof SortedSet<?> set) {
            return orNatural(set.comparator());
          }
          try {
            return orNatural(instance.getClass().getMethod("comparator").invoke(instance));
          } catch (ReflectiveOperationException e) {
            return Unchecked.naturalOrder();
          }
        },
        Unchecked.naturalOrder());
  }

  private static Comparator<@Nullable Object> orNatural(@Nullable Object comparator) {
    return comparator instanceof Comparator ? Unchecked.cast(comparator) : Unchecked.naturalOrder();
  }

  boolean iteratesInInsertionOrder() {
    return always(keys -> ProbeInstances.keysIn(instances.of(keys)).equals(keys)) && !fillsGaps();
  }

  /** A dense table is in order only until a removal frees a slot for another entry. */
  private boolean fillsGaps() {
    return instances.family.isKeyed()
        && size > 3
        && instances.shows(
            () -> {
              Object instance = instances.ofSize(3);
              Subject.keysOf(instance).remove(instances.keys.nth(0));
              instances.insertNth(instance, 3);
              List<@Nullable Object> seen = ProbeInstances.keysIn(instance);
              List<Object> inOrder = instances.keys.first(4).subList(1, 4);
              return seen.size() == 3 && seen.containsAll(inOrder) && !seen.equals(inOrder);
            });
  }

  boolean iteratesBy(Comparator<@Nullable Object> order) {
    return always(
        keys ->
            ProbeInstances.keysIn(instances.of(keys)).equals(keys.stream().sorted(order).toList()));
  }

  boolean getMovesLast() {
    return instances.family.hasValues()
        && always(
            keys -> {
              Object map = instances.of(keys);
              Object unused = Unchecked.map(map).get(keys.get(0));
              Collections.rotate(keys, -1);
              return ProbeInstances.keysIn(map).equals(keys);
            });
  }

  /** Only the first head is asked for: a fault deeper in the queue must not hide the trait. */
  boolean pollsIn(Consumer<List<Object>> arrange) {
    return always(
        keys -> {
          Queue<?> queue = (Queue<?>) instances.of(keys);
          arrange.accept(keys);
          return keys.get(0).equals(queue.poll());
        });
  }

  private boolean always(Predicate<List<Object>> holds) {
    return size > 1
        && instances.shows(
            () -> {
              Random random = new Random(size);
              for (int trial = 0; trial < TRIALS; trial++) {
                List<Object> keys = new ArrayList<>(instances.keys.first(Math.max(size, 40)));
                Collections.shuffle(keys, random);
                keys = new ArrayList<>(keys.subList(0, size));
                if (trial == 0 && size > 2 && takesDuplicates()) {
                  // A multiset keeps insertion order only until an element comes twice.
                  keys.set(2, keys.get(0));
                }
                if (!holds.test(keys)) {
                  return false;
                }
              }
              return true;
            });
  }

  private boolean takesDuplicates() {
    Object key = instances.keys.nth(0);
    return !instances.family.isKeyed() && Subject.sizeOf(instances.of(List.of(key, key))) == 2;
  }
}
