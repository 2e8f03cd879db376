package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.LinkedBlockingDeque;

/** Picks the java.util collection that stands for a subject. */
final class RaceReferences {
  private RaceReferences() {}

  static Subject of(Profile profile) {
    return Subject.of("the reference", null, () -> prefilled(profile, empty(profile)));
  }

  private static Object empty(Profile profile) {
    return switch (profile.kind()) {
      case MAP ->
          profile.isSorted()
              ? new TreeMap<>(profile.order())
              : new LinkedHashMap<>(16, 0.75f, profile.has(Trait.ACCESS_ORDER));
      case SET -> profile.isSorted() ? new TreeSet<>(profile.order()) : new LinkedHashSet<>();
      case QUEUE -> queue(profile);
      case LIST, COLLECTION -> new ArrayList<>();
    };
  }

  private static Queue<Object> queue(Profile profile) {
    if (profile.has(Trait.PRIORITY)) {
      return new PriorityQueue<>(profile.order());
    }
    Deque<Object> deque = new LinkedBlockingDeque<>(profile.traits().number(Trait.CAPACITY));
    return profile.has(Trait.LIFO) ? Collections.asLifoQueue(deque) : deque;
  }

  private static Object prefilled(Profile profile, Object reference) {
    if (profile.has(Profile.Habit.PREFILLED)) {
      Object start = profile.subject().create();
      try {
        if (reference instanceof Map) {
          Unchecked.map(reference).putAll(Unchecked.map(start));
        } else {
          Unchecked.collection(reference).addAll(Unchecked.collection(start));
        }
      } finally {
        OpenInstances.close(start);
      }
    }
    return reference;
  }
}
