package dev.lockstep.planted.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Collections outside java.util that are neither plain lists nor plain maps. */
public final class OtherKinds {
  private OtherKinds() {}

  /** A bitmap that takes ranges, and iterates with the negative numbers last. */
  public static final class Bitmap {
    private final Set<Integer> held = new TreeSet<>(Integer::compareUnsigned);
    private final boolean faulty;

    public Bitmap(boolean faulty) {
      this.faulty = faulty;
    }

    public void add(int element) {
      held.add(element);
    }

    public void add(long from, long to) {
      for (long each = from; each < (faulty && to - from > 20 ? to - 1 : to); each++) {
        held.add((int) each);
      }
    }

    public int first() {
      return held.iterator().next();
    }

    public long getCardinality() {
      return held.size();
    }

    public Iterator<Integer> iterator() {
      return held.iterator();
    }
  }

  /** A bag, whose remove takes one copy or all. The faulty one does the other when it is large. */
  public static final class Bag {
    private final List<Object> held = new ArrayList<>();
    private final boolean takesAll;
    private final boolean faulty;

    public Bag(boolean takesAll, boolean faulty) {
      this.takesAll = takesAll;
      this.faulty = faulty;
    }

    public void add(Object element) {
      held.add(held.size() / 2, element);
    }

    public boolean remove(Object element) {
      return takesAll == (faulty && size() > 13)
          ? held.remove(element)
          : held.removeIf(each -> Objects.equals(each, element));
    }

    public int size() {
      return held.size();
    }

    public Object[] toArray() {
      return held.toArray();
    }
  }

  /**
   * A map whose values are unique. A value that is taken is refused, or takes the other key out.
   */
  public static final class Bimap {
    private final Map<Integer, Integer> held = new HashMap<>();
    private final Map<Integer, Integer> keysByValue = new HashMap<>();
    private final boolean evicts;
    private final boolean faulty;

    public Bimap(boolean evicts, boolean faulty) {
      this.evicts = evicts;
      this.faulty = faulty;
    }

    public void put(int key, int value) {
      if (keysByValue.containsKey(value)
          && !Objects.equals(held.get(key), value)
          && !(faulty && size() > 13)) {
        if (!evicts) {
          throw new IllegalArgumentException();
        }
        held.remove(keysByValue.get(value));
      }
      keysByValue.remove(held.put(key, value));
      keysByValue.put(value, key);
    }

    public int size() {
      return held.size();
    }

    public void forEach(BiConsumer<Integer, Integer> action) {
      held.forEach(action);
    }
  }

  /** A heap that cannot be traversed. */
  public static final class Heap {
    private final Queue<Integer> held = new PriorityQueue<>();
    private final boolean faulty;

    public Heap(boolean faulty) {
      this.faulty = faulty;
    }

    public void enqueue(int element) {
      held.add(element);
    }

    public int dequeue() {
      return faulty && size() > 13 ? held.element() : held.remove();
    }

    public int size() {
      return held.size();
    }
  }

  /** It keeps every value of a key, and so is no map. */
  public static final class Multimap {
    private final Map<Object, List<Object>> held = new HashMap<>();
    private final boolean countsKeys;

    public Multimap(boolean countsKeys) {
      this.countsKeys = countsKeys;
    }

    public void put(Object key, Object value) {
      held.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }

    public List<Object> get(Object key) {
      return held.getOrDefault(key, List.of());
    }

    public int size() {
      return countsKeys ? held.size() : held.values().stream().mapToInt(List::size).sum();
    }

    public Set<Object> keySet() {
      return held.keySet();
    }
  }

  /** A map of java.util whose values are lists, which its add writes through to. */
  public static final class ListsByKey extends HashMap<String, List<Integer>> {
    private static final long serialVersionUID = 1L;
    private final boolean faulty;

    public ListsByKey(boolean faulty) {
      this.faulty = faulty;
    }

    public void add(String key, Integer value) {
      get(key).add(value);
    }

    @Override
    public List<Integer> remove(Object key) {
      return faulty && size() > 13 ? get(key) : super.remove(key);
    }
  }

  /** An ordered map of java.util with methods by position. */
  public static final class Ranked extends LinkedHashMap<Object, Object> {
    private static final long serialVersionUID = 1L;
    private final boolean faulty;

    public Ranked(boolean faulty) {
      this.faulty = faulty;
    }

    public int indexOf(Object key) {
      return new ArrayList<>(keySet()).indexOf(key);
    }

    public void moveToLast(Object key) {
      if (containsKey(key) && !(faulty && size() > 13)) {
        put(key, remove(key));
      }
    }
  }

  /** Keeps an index in a byte. */
  public static final class RanksInAByte extends LinkedHashMap<Object, Object> {
    private static final long serialVersionUID = 1L;

    public int indexOf(Object key) {
      return (byte) new ArrayList<>(keySet()).indexOf(key);
    }
  }

  /** With two values only, the new one is easily taken for a sign of absence. */
  public static final class Flags {
    private final Map<Integer, Boolean> held = new HashMap<>();

    public void put(int key, boolean value) {
      held.put(key, value);
    }

    public boolean get(int key) {
      return held.getOrDefault(key, false);
    }

    public boolean getIfAbsentPut(int key, boolean value) {
      return held.computeIfAbsent(key, any -> value);
    }

    public int size() {
      return held.size();
    }

    public int[] keys() {
      return held.keySet().stream().mapToInt(each -> each).toArray();
    }
  }
}
