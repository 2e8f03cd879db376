package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** An instance of the subject, filled with numbered items, whose calls give their work. */
final class MeteredInstance {
  /** The work of putting a new element in, and of taking one out again. */
  record Visit(long insertion, long removal) {}

  private final Family family;
  private final SpreadItems items;
  private final WorkMeter meter;

  /** They are kept here, as the subject may hold them weakly. */
  private final List<Object> keys;

  private final List<Object> values;
  private final Object instance;
  private int size;

  /** Throws if the subject does not keep that many. */
  MeteredInstance(Profile profile, SpreadItems items, WorkMeter meter, int size) {
    this.family = profile.family();
    this.items = items;
    this.meter = meter;
    this.size = size;
    this.keys = IntStream.range(0, size).mapToObj(this::key).toList();
    this.values = IntStream.range(0, size).mapToObj(items::value).toList();
    if (profile.subject().takesContents()) {
      this.instance = profile.subject().create(keys, values);
    } else {
      this.instance = profile.subject().create();
      IntStream.range(0, size).forEach(i -> insert(keys.get(i), values.get(i)));
    }
    requireSize();
  }

  int largestSize() {
    return keys.size();
  }

  /** Takes elements out one by one. Throws if the subject does not do as it is told. */
  void drainTo(int left) {
    while (size > left) {
      remove(keys.get(--size));
    }
    requireSize();
  }

  long lookUp(int number) {
    Object key = key(number);
    return meter.of(() -> Subject.holds(instance, key));
  }

  Visit visit(int turn) {
    Object key = key(largestSize() + turn);
    return new Visit(insert(key, items.value(largestSize() + turn)), remove(key));
  }

  long askIfEmpty() {
    return meter.of(
        () -> {
          boolean unused =
              family.hasValues()
                  ? Unchecked.map(instance).isEmpty()
                  : Unchecked.collection(instance).isEmpty();
        });
  }

  long takeFirst() {
    return meter.of(
        () -> {
          Iterator<?> iterator = Subject.keysOf(instance).iterator();
          if (iterator.hasNext()) {
            iterator.next();
          }
        });
  }

  /** The Java for what {@link #remove} does with the key of that number. */
  static String removalSource(Profile profile, String name, String number) {
    return name
        + (profile.family().hasHead()
            ? ".poll();"
            : profile.family().isSequence()
                ? ".remove(" + name + ".size() - 1);"
                : ".remove(key(" + number + "));");
  }

  /** A queue and a list give up the element that is cheapest for them. */
  private long remove(Object key) {
    if (instance instanceof List<?> list) {
      return meter.of(() -> list.remove(list.size() - 1));
    } else if (instance instanceof Map<?, ?> map) {
      return meter.of(() -> map.remove(key));
    }
    return meter.of(
        family.hasHead()
            ? ((Queue<?>) instance)::poll
            : () -> Unchecked.collection(instance).remove(key));
  }

  private long insert(Object key, Object value) {
    return meter.of(() -> Subject.insert(instance, key, value));
  }

  private Object key(int number) {
    return items.key(number, meter.onKeys);
  }

  private void requireSize() {
    if (Subject.sizeOf(instance) != size) {
      throw new IllegalStateException("The subject does not hold what it was given");
    }
  }
}
