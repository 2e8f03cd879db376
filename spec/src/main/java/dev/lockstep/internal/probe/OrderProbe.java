package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.Casts;
import dev.lockstep.internal.subject.Kind;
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

  private final Specimens specimens;
  private final int size;

  OrderProbe(Specimens specimens, int sizeLimit) {
    this.specimens = specimens;
    this.size = Math.min(40, Math.min(sizeLimit, specimens.keys.distinct()));
  }

  /** How the subject says that it ranks keys: by its comparator() if it has one. */
  Comparator<@Nullable Object> statedOrder() {
    return specimens.ask(
        () -> {
          Object instance = specimens.subject.create();
          if (instance instanceof SortedMap<?, ?> map) {
            return orNatural(map.comparator());
          } else if (instance instanceof SortedSet<?> set) {
            return orNatural(set.comparator());
          }
          try {
            return orNatural(instance.getClass().getMethod("comparator").invoke(instance));
          } catch (ReflectiveOperationException e) {
            return Casts.naturalOrder();
          }
        },
        Casts.naturalOrder());
  }

  private static Comparator<@Nullable Object> orNatural(@Nullable Object comparator) {
    return comparator instanceof Comparator ? Casts.cast(comparator) : Casts.naturalOrder();
  }

  boolean iteratesInInsertionOrder() {
    return always(keys -> Specimens.keysIn(specimens.of(keys)).equals(keys)) && !fillsGaps();
  }

  /** A dense table is in order only until a removal frees a slot for another entry. */
  private boolean fillsGaps() {
    return specimens.kind.isKeyed()
        && size > 3
        && specimens.shows(
            () -> {
              Object instance = specimens.ofSize(3);
              Subject.keysOf(instance).remove(specimens.keys.nth(0));
              specimens.insertNth(instance, 3);
              List<@Nullable Object> seen = Specimens.keysIn(instance);
              List<Object> inOrder = specimens.keys.first(4).subList(1, 4);
              return seen.size() == 3 && seen.containsAll(inOrder) && !seen.equals(inOrder);
            });
  }

  boolean getMovesLast() {
    return specimens.kind == Kind.MAP
        && always(
            keys -> {
              Object map = specimens.of(keys);
              Object unused = Casts.map(map).get(keys.get(0));
              Collections.rotate(keys, -1);
              return Specimens.keysIn(map).equals(keys);
            });
  }

  /** Only the first head is asked for: a fault deeper in the queue must not hide the trait. */
  boolean pollsIn(Consumer<List<Object>> arrange) {
    return always(
        keys -> {
          Queue<?> queue = (Queue<?>) specimens.of(keys);
          arrange.accept(keys);
          return keys.get(0).equals(queue.poll());
        });
  }

  private boolean always(Predicate<List<Object>> holds) {
    return size > 1
        && specimens.shows(
            () -> {
              Random random = new Random(size);
              for (int trial = 0; trial < TRIALS; trial++) {
                List<Object> keys = new ArrayList<>(specimens.keys.first(Math.max(size, 40)));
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
    Object key = specimens.keys.nth(0);
    return !specimens.kind.isKeyed() && Subject.sizeOf(specimens.of(List.of(key, key))) == 2;
  }
}
