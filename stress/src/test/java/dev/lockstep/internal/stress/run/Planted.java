package dev.lockstep.internal.stress.run;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;

/** Classes that are right on one thread, each with one {@link ScriptedRace#window}. */
final class Planted {
  private Planted() {}

  static final class CheckThenAct extends ConcurrentHashMap<Object, Object> {
    @Override
    public Object putIfAbsent(Object key, Object value) {
      Object old = get(key);
      ScriptedRace.window();
      if (old == null) {
        put(key, value);
      }
      return old;
    }
  }

  /** Sound if it retries: the function then runs twice, as in ConcurrentSkipListMap. */
  static final class OptimisticCompute extends ConcurrentHashMap<Object, Object> {
    private final boolean retries;

    OptimisticCompute(boolean retries) {
      this.retries = retries;
    }

    @Override
    public Object computeIfPresent(Object key, BiFunction<? super Object, ? super Object, ?> f) {
      for (Object old = get(key); old != null; old = get(key)) {
        Object next = f.apply(key, old);
        ScriptedRace.window();
        if (retries ? replace(key, old, next) : replace(key, next) != null) {
          return next;
        }
      }
      return null;
    }
  }

  /** Sound: it counts an element after linking it, and hides a count below zero. */
  static class LateCount extends AbstractQueue<Object> {
    final ConcurrentLinkedDeque<Object> elements = new ConcurrentLinkedDeque<>();
    int count;

    @Override
    public boolean offer(Object element) {
      elements.add(element);
      ScriptedRace.window();
      count++;
      return true;
    }

    @Override
    public Object poll() {
      Object head = elements.poll();
      count -= head == null ? 0 : 1;
      return head;
    }

    @Override
    public boolean remove(Object element) {
      boolean removed = elements.remove(element);
      count -= removed ? 1 : 0;
      return removed;
    }

    @Override
    public Object peek() {
      return elements.peek();
    }

    @Override
    public Iterator<Object> iterator() {
      return elements.iterator();
    }

    @Override
    public int size() {
      return Math.max(0, count);
    }

    @Override
    public boolean isEmpty() {
      return count <= 0;
    }
  }

  static final class NotEmptyBelowZero extends LateCount {
    @Override
    public boolean isEmpty() {
      return count == 0;
    }
  }

  static final class NegativeSize extends LateCount {
    @Override
    public int size() {
      return count;
    }
  }

  /** Under contention it goes to the other end, as a queue with several lanes may. */
  static final class Overtaking extends LateCount {
    @Override
    public boolean offer(Object element) {
      if (!ScriptedRace.isInsideWindow()) {
        return super.offer(element);
      }
      count++;
      return elements.offerFirst(element);
    }
  }

  static final class BlindIterator extends LateCount {
    @Override
    public Iterator<Object> iterator() {
      return ScriptedRace.isInsideWindow() ? List.of().iterator() : super.iterator();
    }
  }

  static final class UnlockedCopy extends CopyOnWriteArrayList<Object> {
    @Override
    public boolean add(Object element) {
      List<Object> copy = new ArrayList<>(this);
      ScriptedRace.window();
      copy.add(element);
      clear();
      return addAll(copy);
    }
  }
}
